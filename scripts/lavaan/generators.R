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
  } else if (runif(1) < 0.35) {
    syntax[count] <- paste(syntax[count], "+", pick(c("x1:x2", "x1:x2", "x3:y1")))
  } else if (runif(1) < 0.3) { # a phantom stands between the last outcome and one more predictor
    free <- setdiff(names[seq_len(2 + count)], names[parents[[count]]])
    if (length(free)) syntax <- c(syntax, "P =~ 0", paste0("P ~ 1*", pick(free)), "P ~~ 0*P", paste0("y", count, " ~ P"))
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
