# Under ML, RepModel's standard errors also allow for the estimated variances, as metaSEM's do, and so differ a little.
errors <- function(fit, effects, design) list(se = fit$se, df = Inf)
