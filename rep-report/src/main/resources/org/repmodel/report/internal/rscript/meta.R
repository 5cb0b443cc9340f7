pooled <- function(effects, design) {
  metafor::rma.mv(effects$y, effects$v, mods = design, intercept = FALSE, random = ~ 1 | cluster / id,
                  data = effects, method = method, level = 100 * level)
}
three_level <- function(design) {
  effects <- data.frame(y, v, cluster, id = seq_along(y))
  complete <- complete.cases(effects, design)
  effects <- effects[complete, ]
  design <- design[complete, , drop = FALSE]
  fit <- pooled(effects, design)
  print(fit)
  error <- errors(fit, effects, design)
  est <- unname(coef(fit))
  half <- qt((1 + level) / 2, error$df) * error$se
  coefficients <- data.frame(est, se = error$se, df = error$df, p = 2 * pt(-abs(est / error$se), error$df),
                             lower = est - half, upper = est + half, row.names = colnames(design))
  if (any(is.finite(error$df))) {
    cat("By the jackknife over the clusters:\n")
    print(coefficients)
  }
  list(fit = fit, coefficients = coefficients)
}
