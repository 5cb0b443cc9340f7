#!/usr/bin/env Rscript
# Compares `rep meta-analysis` with metafor's rma.mv(method = "ML") on generated data sets.
# Usage, from the project's root: Rscript scripts/compare-metafor.R [DATA_SETS]
# Exits with 1 if RepModel's likelihood is ever the lower one, or is not what metafor computes at RepModel's estimates.
suppressMessages({
  library(metafor)
  library(jsonlite)
})

arguments <- commandArgs(trailingOnly = TRUE)
count <- if (length(arguments) > 0) as.integer(arguments[1]) else 100
tolerance <- 1e-5 # on -2 log L

# A variance is truly zero at each level in a third of the data sets, and every fourth has very unequal precisions.
generate <- function(seed) {
  set.seed(seed)
  clusters <- sample(c(4, 8, 15, 30), 1)
  study <- rep(seq_len(clusters), c(2, sample(1:6, clusters - 1, replace = TRUE)))
  n <- length(study)
  tau2 <- sample(c(0, 0.01, 0.1), 2, replace = TRUE)
  v <- 0.03 * exp(rnorm(n, sd = if (seed %% 4 == 0) 2 else 0.6))
  x <- rnorm(n)
  y <- 0.3 + 0.05 * x + rnorm(clusters, sd = sqrt(tau2[1]))[study] + rnorm(n, sd = sqrt(tau2[2] + v))
  data.frame(study, id = seq_len(n), y, v, x)
}

compare <- function(ours, data, mods) {
  fit <- function(...) suppressWarnings(rma.mv(y, v, mods = mods, random = ~ 1 | study / id, data = data, method = "ML", ...))
  deviance <- function(model) -2 * as.numeric(logLik(model))
  data.frame(
    gap = ours$minus2ll - deviance(fit()),
    at_ours = ours$minus2ll - deviance(fit(sigma2 = c(ours$tau2_3, ours$tau2_2))),
    boundary = ours$tau2_2 == 0 || ours$tau2_3 == 0
  )
}

file <- tempfile(fileext = ".csv")
fits <- do.call(rbind, lapply(seq_len(count), function(seed) {
  data <- generate(seed)
  write.csv(data, file, row.names = FALSE)
  flags <- "--effect y --variance v --cluster study --moderator x --format json"
  result <- fromJSON(system2("./rep", c("meta-analysis", shQuote(file), flags), stdout = TRUE), simplifyVector = FALSE)
  cbind(seed, rbind(compare(result$baseline, data, ~1), compare(result$moderators[[1]], data, ~x)))
}))

same <- abs(fits$gap) <= tolerance
cat(sprintf("metafor %s: %d data sets, %d fits, %d on a boundary\n",
            packageVersion("metafor"), count, nrow(fits), sum(fits$boundary)))
cat(sprintf("same -2 log L: %d (largest gap %.1e); RepModel's maximum higher: %d; metafor's higher: %d\n",
            sum(same), max(abs(fits$gap[same])), sum(fits$gap < -tolerance), sum(fits$gap > tolerance)))
cat(sprintf("largest gap at RepModel's estimates: %.1e\n", max(abs(fits$at_ours))))
if (!all(same)) print(fits[!same, ], row.names = FALSE)
quit(status = as.integer(any(fits$gap > tolerance | abs(fits$at_ours) > tolerance)))
