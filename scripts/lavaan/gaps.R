# Compares all that is reported, for the models in which both programs reach the same maximum.

keys <- function(rows, group = rows$group, level = rows$level) {
  swap <- rows$op == "~~" & rows$lhs > rows$rhs
  paste(ifelse(swap, rows$rhs, rows$lhs), rows$op, ifelse(swap, rows$lhs, rows$rhs), if (is.null(group)) 1 else group, if (is.null(level)) 1 else level)
}
largest_gap <- function(ours, theirs) max(0, abs(ours - theirs) / pmax(abs(theirs), 0.1), na.rm = TRUE)
quietly <- function(expression) {
  capture.output(value <- tryCatch(suppressMessages(suppressWarnings(expression)), error = function(e) NULL))
  value
}

# What lavaan says of a fit, in plain values that can be kept. `others` are the fits that it is compared with.
answers <- function(fit, others = NULL) {
  if (is.null(fit) || !lavInspect(fit, "converged")) return(list(loglik = NA))
  table <- parameterEstimates(fit, remove.eq = TRUE)
  two_levels <- !is.null(table$level)
  wanted <- c(
    "npar", "chisq", "df", "cfi", "tli", "rmsea", "aic", "bic", "chisq.scaled", if (two_levels) c("srmr_within", "srmr_between") else "srmr",
    # lavaan's robust indices for incomplete data are another method.
    if (fit@Options$missing == "listwise") c("cfi.robust", "tli.robust", "rmsea.robust")
  )
  measures <- quietly(fitMeasures(fit))
  converged <- length(others) && all(sapply(others, function(other) !is.null(other) && lavInspect(other, "converged")))
  list(
    loglik = measures[["logl"]], table = data.frame(table), standardized = data.frame(quietly(standardizedSolution(fit, remove.eq = TRUE))),
    measures = measures[intersect(wanted, names(measures))], admissible = isTRUE(quietly(lavInspect(fit, "post.check"))),
    indices = if (!two_levels) data.frame(quietly(modindices(fit))),
    differences = if (converged) mapply(function(a, b) c(quietly(lavTestLRT(a, b))[2, "Chisq diff"], NA)[1], head(others, -1), others[-1])
  )
}

gaps <- function(ours, theirs) {
  our_keys <- function(rows) keys(rows, if (length(ours$groups)) match(rows$group, ours$groups))
  rows <- ours$parameters[match(keys(theirs$table), our_keys(ours$parameters)), ]
  if (nrow(theirs$table) != nrow(ours$parameters) || anyNA(rows$est)) return(c(se = Inf, std_se = NA, std = NA, fit = NA, mi = NA, tests = NA))
  measures <- sapply(sub(".", "_", names(theirs$measures), fixed = TRUE), function(name) c(ours$fit[[name]], NA)[1])
  indices <- ours$modification_indices
  comparable <- theirs$admissible && length(theirs$indices$mi) && length(indices)
  c(
    se = largest_gap(rows$se, theirs$table$se), std_se = largest_gap(rows$std_se, theirs$standardized$se),
    std = largest_gap(abs(rows$std), abs(theirs$standardized$est.std)), fit = largest_gap(measures, theirs$measures),
    mi = if (comparable) largest_gap(indices$mi[match(keys(theirs$indices), our_keys(indices))], theirs$indices$mi) else NA,
    tests = if (is.null(theirs$differences)) NA else if (is.list(ours$comparisons$test)) largest_gap(ours$comparisons$test$chisq[-1], theirs$differences) else Inf
  )
}

# `draw` makes a case of a seed and a name for its files: a kind, our command, and lavaan's answers.
compare_generated <- function(part, draw, seeds) {
  cases <- lapply(seeds, function(seed) cached(paste0(part, "-", seed), function() draw(seed, paste0(part, "-", seed))))
  ours <- run_all(lapply(cases, function(case) c(case$command, "--format", "json")))
  outcomes <- mapply(function(case, ours) outcome(ours, case$answers$loglik), cases, ours)
  found <- Map(function(seed, case, ours, outcome) {
    gap <- if (outcome == "equal") gaps(ours, case$answers)
    if (outcome != "equal" || any(gap > 0.01, na.rm = TRUE)) {
      large <- gap[which(gap > 0.01)]
      cat(sprintf("seed %d: %s %s\n  %s\n", seed, outcome, if (is.list(ours)) paste(names(large), signif(as.numeric(large), 2), collapse = ", ") else ours, paste(shQuote(case$command), collapse = " ")))
    }
    gap
  }, seeds, cases, ours, outcomes)
  passed <- summarise(paste0("Generated models (", part, "):"), outcomes, sapply(cases, `[[`, "kind"))
  cat("\nRelative gaps at equal maxima, over the models:\n")
  print(signif(apply(do.call(rbind, found), 2, quantile, c(0.5, 0.95, 1), na.rm = TRUE), 2))
  passed
}
