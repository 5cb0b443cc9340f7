#!/usr/bin/env Rscript
# Compares `rep social-accuracy` with lmerTest's lmer on generated studies.
# Usage, from the project's root: Rscript scripts/compare-lme4.R [STUDIES]
# Exits with 1 if RepModel's deviance is ever the higher one, or is not what lme4 computes at RepModel's estimates.
suppressMessages({
  library(lmerTest)
  library(jsonlite)
})

arguments <- commandArgs(trailingOnly = TRUE)
count <- if (length(arguments) > 0) as.integer(arguments[1]) else 100
program <- Sys.getenv("REP", "./rep")
tolerance <- 1e-4 # on the REML criterion

# One line for each rating. In every other study, one to three of the six variances are truly zero.
generate <- function(seed) {
  set.seed(seed)
  rows <- sample(c(10, 20, 40), 1)
  triads <- sample(c(1, 2, 2, 3), 1)
  items <- sample(c(8, 15, 30), 1)
  sds <- matrix(runif(6, 0.1, 0.35), 2)
  if (seed %% 2 == 0) sds[c(2 * sample(3, 1), sample(6, 2))] <- 0
  long <- expand.grid(item = seq_len(items), place = seq_len(triads), row = seq_len(rows))
  long$triad <- (long$row - 1) * triads + long$place
  usual <- rnorm(items, sd = 0.7)[long$item]
  long$x <- 3 + usual + rnorm(nrow(long), sd = 0.8)
  slope <- function(term, mean) {
    mean + rnorm(rows, sd = sds[1, term])[long$row] + rnorm(rows * triads, sd = sds[2, term])[long$triad]
  }
  long$y <- slope(1, 3) + slope(2, 0.7) * usual + slope(3, 0.25) * (long$x - 3 - usual) + rnorm(nrow(long), sd = 0.8)
  if (seed %% 3 == 0) long[c("x", "y")] <- lapply(long[c("x", "y")], function(v) pmin(5, pmax(1, round(v))))
  long[c("x", "y")] <- lapply(long[c("x", "y")], function(v) ifelse(runif(length(v)) < 0.04, NA, round(v, 4)))
  long
}

ours <- function(long) {
  wide <- do.call(cbind, lapply(c("x", "y"), function(role) {
    values <- matrix(long[[role]], nrow = max(long$row), byrow = TRUE)
    colnames(values) <- with(long[long$row == 1, ], paste0(role, place, "_i", item))
    values
  }))
  file <- tempfile(fileext = ".csv")
  write.csv(wide, file, row.names = FALSE, na = "")
  columns <- function(role) shQuote(paste0(role, unique(long$place), "_{item}", collapse = ","))
  flags <- c("social-accuracy", shQuote(file), "--p1", columns("x"), "--p2", columns("y"), "--format json")
  fromJSON(system2(program, flags, stdout = TRUE), simplifyDataFrame = FALSE)$models[[1]]
}

# lme4's parameters: the lower triangle of a Cholesky factor of the covariance matrix over the residual variance.
theta <- function(covariance, residual) {
  if (is.null(covariance)) return(NULL)
  root <- t(chol(covariance$values / residual + diag(1e-12, 3)))
  root[lower.tri(root, diag = TRUE)]
}

compare <- function(seed) {
  long <- generate(seed)
  found <- ours(long)
  means <- ave(long$x, long$item, FUN = function(v) mean(v, na.rm = TRUE))
  long <- na.omit(transform(long, y = y - mean(y, na.rm = TRUE), n = means - mean(x, na.rm = TRUE), d = x - means))
  formula <- if (max(long$place) > 1) y ~ n + d + (n + d | triad) + (n + d | row) else y ~ n + d + (n + d | triad)
  fit <- suppressMessages(suppressWarnings(lmer(formula, long)))
  at_ours <- lme4::lmer(formula, long, devFunOnly = TRUE)(
    c(theta(found$triad_covariance, found$residual_variance), theta(found$row_covariance, found$residual_variance)))
  theirs <- coef(summary(fit))
  field <- function(name) sapply(found$coefficients, `[[`, name)
  data.frame(
    seed, gap = found$reml - REMLcrit(fit), at_ours = found$reml - at_ours, singular = found$singular,
    se = max(abs(field("se") / theirs[, "Std. Error"] - 1)), df = max(abs(field("df") / theirs[, "df"] - 1))
  )
}

fits <- do.call(rbind, lapply(seq_len(count), compare))
same <- abs(fits$gap) <= tolerance
cat(sprintf("lme4 %s: %d studies, %d singular\n", packageVersion("lme4"), count, sum(fits$singular)))
cat(sprintf("same deviance: %d; RepModel's lower: %d (by up to %.2f); lme4's lower: %d\n",
            sum(same), sum(fits$gap < -tolerance), -min(fits$gap), sum(fits$gap > tolerance)))
cat(sprintf("largest gap at RepModel's estimates: %.1e\n", max(abs(fits$at_ours))))
cat(sprintf("where the deviance is the same, standard errors differ by up to %.2f%%, and df by a median of %.2f%% and up to %.1f%%\n",
            100 * max(fits$se[same]), 100 * median(fits$df[same]), 100 * max(fits$df[same])))
wrong <- fits$gap > tolerance | abs(fits$at_ours) > tolerance
if (any(wrong)) print(fits[wrong, ], row.names = FALSE)
quit(status = as.integer(any(wrong)))
