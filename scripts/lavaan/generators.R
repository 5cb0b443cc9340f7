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
