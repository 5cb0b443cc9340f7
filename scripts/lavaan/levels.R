# Two-level models, with clusters of unequal size that may have one row.

two_level_case <- function(seed, name) {
  set.seed(seed)
  kind <- c("one factor", "two factors", "paths", "shared loadings", "free between")[seed %% 5 + 1]
  clusters <- pick(c(30, 50, 80, 150))
  sizes <- pick(list(rep(5, clusters), sample(1:8, clusters, TRUE), sample(3:20, clusters, TRUE)))
  id <- rep(seq_len(clusters), sizes)
  n <- length(id)
  count <- switch(kind, `two factors` = 6, paths = 3, pick(3:5))
  items <- paste0("y", seq_len(count))
  loadings <- runif(count, 0.6, 1.2)
  level <- function(rows, predictor, factor_sd, error_sd) {
    first <- 0.4 * predictor + rnorm(rows)
    factors <- factor_sd * cbind(first, 0.5 * first + rnorm(rows, sd = 0.85))
    factors[, if (kind == "two factors") rep(1:2, each = 3) else rep(1, count)] %*% diag(loadings) + rnorm(rows * count, sd = error_sd)
  }
  x <- rnorm(n, 1)
  w <- rnorm(clusters, -1)
  y <- 3 + level(n, x, 1, 0.8) + level(clusters, w, pick(c(0.4, 0.6, 0.9)), pick(c(0.25, 0.4, 0.6)))[id, ]
  data <- data.frame(`colnames<-`(round(y %*% diag(exp(rnorm(count, sd = 0.3))), 4), items), x = round(x, 4), w = round(w[id], 4), team = id)

  block <- function(suffix, predictor) {
    f <- paste0(c("f", "g"), suffix)
    predicted <- runif(1) < 0.5
    if (kind == "paths") return(c("y3 ~ y2", paste("y2 ~", plus(c("y1", if (predicted) predictor)))))
    if (kind == "free between" && suffix == "b") return(sapply(seq_len(count), function(i) paste(items[i], "~~", plus(items[i:count]))))
    c(switch(kind,
      `two factors` = c(paste(f[1], "=~", plus(items[1:3])), paste(f[2], "=~", plus(items[4:6])), if (runif(1) < 0.5) paste(f[2], "~", f[1])),
      `shared loadings` = paste(f[1], "=~ y1 +", plus(paste0("l", 2:count, "*", items[-1]))),
      paste(f[1], "=~", plus(items))
    ), if (predicted) paste(f[1], "~", predictor))
  }
  syntax <- c("level: 1", block("w", "x"), "level: 2", block("b", "w"))
  incomplete <- runif(1) < 0.35
  if (incomplete) for (item in items) data[runif(n) < 0.08, item] <- NA
  fiml <- incomplete && runif(1) < 0.75
  robust <- runif(1) < 0.25
  # lavaan's robust errors change with the mean of a predictor at level 1, and are right where that is 0.
  if (robust) data$x <- round(data$x - mean(data$x), 4)
  # lavaan fixes the moments of a predictor at both levels, which are not observed. We always estimate them.
  random_x <- kind == "paths" || runif(1) < 0.2
  grouped <- clusters >= 80 && !fiml && kind != "shared loadings" && runif(1) < 0.3
  data$g <- ifelse(id <= clusters / 2, "a", "b")
  std_lv <- kind %in% c("one factor", "two factors") && runif(1) < 0.25
  # lavaan reads two levels in groups only as a block for each group.
  written <- if (grouped) c("group: 1", syntax, "group: 2", syntax) else syntax
  fit <- quietly(sem(paste(written, collapse = "\n"), data,
    cluster = "team", group = if (grouped) "g", missing = if (fiml) "fiml" else "listwise", estimator = if (robust) "MLR" else "ML",
    std.lv = std_lv, fixed.x = !random_x
  ))
  list(kind = kind, answers = answers(fit), command = c(
    "sem", data_file(name, data, row.names = FALSE), "--cluster", "team", if (fiml) c("--estimator", "fiml"), if (robust) c("--se", "robust"),
    if (grouped) c("--group", "g"), if (std_lv) "--std-lv", if (random_x) "--random-x", "--syntax", paste(syntax, collapse = "; ")
  ))
}
