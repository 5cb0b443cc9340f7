#!/usr/bin/env Rscript
# Compares ./rep with lavaan, from the project's root: Rscript scripts/compare-lavaan.R [MODELS [FIRST_SEED]]
# 1. Generated factor, path and growth models: wherever lavaan converges, our log-likelihood must be as high.
# 2. Reputation models: lavaan, given the syntax that rep build prints, must reach our log-likelihood.
suppressMessages({
  library(lavaan)
  library(jsonlite)
})
arguments <- as.integer(commandArgs(trailingOnly = TRUE))
seeds <- seq_len(if (length(arguments) > 0) arguments[1] else 300) + if (length(arguments) > 1) arguments[2] - 1 else 0
tolerance <- 1e-6

run_rep <- function(...) suppressWarnings(system2("./rep", shQuote(c(...)), stdout = TRUE, stderr = TRUE))
rep_json <- function(...) {
  output <- run_rep(..., "--format", "json")
  if (is.null(attr(output, "status"))) fromJSON(paste(output, collapse = "\n")) else paste(output, collapse = " ")
}
pick <- function(values) values[[sample.int(length(values), 1)]]
plus <- function(terms) paste(terms, collapse = " + ")

# Each generator gives the syntax and a function that draws n rows. The data hold small effects that the model omits.
factor_model <- function() {
  count <- pick(1:4)
  sizes <- replicate(count, pick(if (count == 1) 4:6 else 3:5))
  owner <- rep(seq_len(count), sizes)
  items <- paste0("y", seq_along(owner))
  syntax <- sapply(seq_len(count), function(f) paste0("f", f, " =~ ", plus(items[owner == f])))
  shape <- if (count == 1) "cfa" else pick(c("cfa", "chain", "mimic", if (count > 2) "second order"))
  syntax <- c(syntax, switch(shape,
    chain = paste0("f", 2:count, " ~ f", 1:(count - 1)),
    mimic = paste(plus(paste0("f", seq_len(count))), "~ x1 + x2"),
    `second order` = paste("top =~", plus(paste0("f", seq_len(count))))
  ))
  if (count > 1 && runif(1) < 0.3) syntax <- c(syntax, paste("y2 ~~", items[length(items)]))
  loadings <- runif(length(items), 0.45, 0.9) * ifelse(runif(length(items)) < 0.15, -1, 1)
  units <- exp(rnorm(length(items), sd = 0.5))
  list(kind = "factor", syntax = syntax, draw = function(n) {
    x <- matrix(rnorm(2 * n), n, dimnames = list(NULL, c("x1", "x2")))
    factors <- 0.6 * rnorm(n) + 0.25 * x[, 1] + matrix(rnorm(n * count, sd = 0.75), n)
    y <- sapply(seq_along(items), function(j) {
      units[j] * (3 + loadings[j] * factors[, owner[j]] + 0.08 * factors[, count] + rnorm(n, sd = sqrt(1 - loadings[j]^2)))
    })
    data.frame(`colnames<-`(y, items), x)
  })
}

path_model <- function() {
  count <- pick(2:5)
  names <- c("x1", "x2", "x3", paste0("y", seq_len(count)))
  parents <- lapply(seq_len(count), function(i) sort(sample(2 + i, pick(1:3))))
  slopes <- lapply(parents, function(p) runif(length(p), -0.6, 0.6))
  syntax <- sapply(seq_len(count), function(i) paste0("y", i, " ~ ", plus(names[parents[[i]]])))
  if (runif(1) < 0.2) { # a feedback loop, with an instrument for each side
    parents[1:2] <- list(1, c(2, 4))
    slopes[1:2] <- list(0.6, c(0.6, 0.3))
    syntax[1:2] <- c("y1 ~ x1 + y2", "y2 ~ x2 + y1")
  }
  list(kind = "path", syntax = syntax, draw = function(n) {
    values <- 1 + 0.5 * rnorm(n) + matrix(rnorm(n * length(names)), n, dimnames = list(NULL, names))
    for (i in seq_len(count)) values[, 3 + i] <- values[, 3 + i] + values[, parents[[i]], drop = FALSE] %*% slopes[[i]]
    data.frame(values)
  })
}

growth_model <- function() {
  times <- 0:pick(3:5)
  waves <- paste0("y", times + 1)
  quadratic <- length(times) > 4 && runif(1) < 0.4
  factors <- plus(c("i", "s", if (quadratic) "q"))
  syntax <- c(
    paste("i =~", plus(paste0("1*", waves))), paste("s =~", plus(paste0(times, "*", waves))),
    if (quadratic) paste("q =~", plus(paste0(times^2, "*", waves))),
    paste(plus(waves), "~ 0*1"), paste(factors, "~ 1"),
    if (runif(1) < 0.5) paste(factors, "~ x1"),
    if (runif(1) < 0.3) paste0(waves, " ~~ e*", waves)
  )
  list(kind = "growth", syntax = syntax, draw = function(n) {
    x1 <- rnorm(n)
    level <- 10 + 0.4 * x1 + rnorm(n)
    slope <- 0.5 + 0.1 * x1 + 0.1 * level + rnorm(n, sd = 0.4)
    y <- level + slope %o% times + rnorm(n, 0.02, 0.05) %o% times^2 + rnorm(n * length(times), sd = 0.8)
    data.frame(`colnames<-`(y, waves), x1)
  })
}

generate <- function(seed) {
  set.seed(seed)
  model <- list(factor_model, factor_model, path_model, growth_model)[[seed %% 4 + 1]]()
  n <- pick(c(50, 75, 100, 200, 500, 2000))
  data <- model$draw(n)
  groups <- if (n >= 200) pick(1:3) else 1
  data$g <- rep_len(letters[seq_len(groups)], n)
  fiml <- runif(1) < 0.4
  if (fiml) for (y in grep("^y", names(data))) data[runif(n) < pick(c(0.03, 0.1, 0.15)), y] <- NA
  equal <- if (groups > 1 && model$kind == "factor") pick(list(NULL, "loadings", c("loadings", "intercepts")))
  if (any(grepl("^top =~", model$syntax))) equal <- setdiff(equal, "intercepts") # its latent means would not be identified
  if (groups > 1 && model$kind == "path") equal <- pick(list(NULL, "regressions", "residuals"))
  list(
    kind = model$kind, syntax = paste(model$syntax, collapse = "\n"), data = data, groups = groups, fiml = fiml,
    equal = equal, std_lv = model$kind == "factor" && runif(1) < 0.25, random_x = runif(1) < 0.3, robust = runif(1) < 0.25
  )
}

fit_lavaan <- function(case) {
  suppressWarnings(sem(case$syntax, case$data,
    group = if (case$groups > 1) "g", group.equal = if (length(case$equal)) case$equal else "", std.lv = case$std_lv,
    fixed.x = !case$random_x, missing = if (case$fiml) "fiml" else "listwise", estimator = if (case$robust) "MLR" else "ML"
  ))
}

fit_rep <- function(case) {
  file <- tempfile(fileext = ".csv")
  write.csv(case$data, file, row.names = FALSE)
  rep_json(
    "sem", file, "--syntax", case$syntax, if (case$groups > 1) c("--group", "g"), if (case$fiml) c("--estimator", "fiml"),
    if (length(case$equal)) c("--group-equal", paste(case$equal, collapse = ",")), if (case$std_lv) "--std-lv",
    if (case$random_x) "--random-x", if (case$robust) c("--se", "robust")
  )
}

keys <- function(rows, group) {
  swap <- rows$op == "~~" & rows$lhs > rows$rhs
  paste(ifelse(swap, rows$rhs, rows$lhs), rows$op, ifelse(swap, rows$lhs, rows$rhs), if (is.null(group)) 1 else group)
}
our_keys <- function(rows) keys(rows, ifelse(is.na(rows$group), 1, match(rows$group, letters)))
largest_gap <- function(ours, theirs) max(0, abs(ours - theirs) / pmax(abs(theirs), 0.1), na.rm = TRUE)

# The largest relative gaps in everything else that is reported, where both reach the same maximum.
gaps <- function(ours, theirs, case) {
  table <- parameterEstimates(theirs, remove.eq = TRUE)
  rows <- ours$parameters[match(keys(table, table$group), our_keys(ours$parameters)), ]
  stopifnot(nrow(table) == nrow(ours$parameters), !anyNA(rows$est))
  standardized <- standardizedSolution(theirs, remove.eq = TRUE)
  names <- c("chisq", "df", "cfi", "tli", "rmsea", "srmr", "aic", "bic", if (case$robust) "chisq.scaled")
  measures <- sapply(sub(".", "_", names, fixed = TRUE), function(name) c(ours$fit[[name]], NA)[1])
  indices <- tryCatch(modindices(theirs), error = function(e) NULL)
  mi <- if (length(indices$mi) && length(ours$modification_indices)) {
    largest_gap(ours$modification_indices$mi[match(keys(indices, indices$group), our_keys(ours$modification_indices))], indices$mi)
  }
  c(
    se = largest_gap(rows$se, table$se), std_se = largest_gap(rows$std_se, standardized$se),
    std = largest_gap(abs(rows$std), abs(standardized$est.std)),
    fit = largest_gap(c(measures, ours$fit$rmsea_ci), fitMeasures(theirs, c(names, if (length(ours$fit$rmsea_ci)) c("rmsea.ci.lower", "rmsea.ci.upper")))),
    mi = max(0, mi)
  )
}

compare <- function(seed) {
  case <- generate(seed)
  theirs <- fit_lavaan(case)
  ours <- fit_rep(case)
  converged <- lavInspect(theirs, "converged")
  gain <- if (converged && is.list(ours)) (ours$fit$loglik - theirs@loglik$loglik) / abs(theirs@loglik$loglik) else NA
  outcome <- if (!converged) {
    if (is.list(ours)) "only rep converged" else "neither converged"
  } else if (!is.list(ours)) {
    "FAILED: only lavaan converged"
  } else if (gain < -tolerance) "FAILED: lower" else if (gain > tolerance) "higher" else "equal"
  if (outcome != "equal") cat(sprintf("seed %d, %s, N = %d: %s %s\n", seed, case$kind, nrow(case$data), outcome, if (is.list(ours)) "" else ours))
  gap <- if (outcome == "equal") suppressWarnings(gaps(ours, theirs, case))
  if (any(gap > 0.01)) cat(sprintf("seed %d, %s, N = %d: gaps %s\n", seed, case$kind, nrow(case$data), paste(names(gap), signif(gap, 2), collapse = ", ")))
  list(kind = case$kind, outcome = outcome, gap = gap)
}

invisible(run_rep("plugins")) # builds, if it must
results <- lapply(seeds, compare)
outcomes <- sapply(results, `[[`, "outcome")
print(addmargins(table(outcomes, sapply(results, `[[`, "kind"))))
cat("\nRelative gaps at equal maxima, over the models:\n")
print(signif(apply(do.call(rbind, lapply(results, `[[`, "gap")), 2, quantile, c(0.5, 0.95, 1)), 2))

study <- read.csv("examples/data/study.csv")
role <- function(flag, ...) c(flag, paste0(c(...), "_warmth", collapse = ","))
consensus <- c(role("--p1", "A_C", "C_A"), role("--p2", "B_C", "D_A"))
meta <- c(consensus, role("--self", "C_C", "A_A"), role("--p1-meta", "A_B_C", "C_D_A"), role("--p2-meta", "B_A_C", "D_C_A"))
study$product_1 <- study$B_C_warmth * study$B_empathy
study$product_2 <- study$D_A_warmth * study$D_empathy
moderated <- c(consensus, "--moderator", "B_empathy,D_empathy", "--interaction", "product_1,product_2")
legacy <- c("--structure", "legacy")
grouped <- c("--group", "condition")
designs <- list(
  consensus, meta, c(meta, legacy), moderated, c(moderated, legacy), c(consensus, grouped),
  c(meta, grouped, "--equal-params", "main"), c(moderated, legacy, grouped, "--equal-params", "all"),
  c(role("--p1", "A_C"), role("--p2", "B_C", "D_A"), "--p2s-per-p1", "2")
)
file <- tempfile(fileext = ".csv")
write.csv(study, file, row.names = FALSE)
shortfalls <- sapply(designs, function(flags) {
  group <- if ("--group" %in% flags) "condition"
  syntax <- run_rep("build", flags, if (!is.null(group)) c("--groups", "in person,written"))
  theirs <- suppressWarnings(sem(paste(syntax, collapse = "\n"), study, group = group, missing = "fiml", fixed.x = FALSE))
  ours <- rep_json("fit", file, flags)$fit
  stopifnot(ours$npar == theirs@loglik$npar)
  abs(ours$loglik / theirs@loglik$loglik - 1)
})
cat(sprintf("\nrep build's syntax in lavaan: %d models, largest relative gap in log-likelihood %.1e\n", length(designs), max(shortfalls)))
quit(status = as.integer(any(startsWith(outcomes, "FAILED")) || max(shortfalls) > tolerance))
