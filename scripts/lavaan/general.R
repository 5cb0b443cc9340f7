# One-level models. Each option is drawn at random, and goes both into our flags and into lavaan's arguments.

# The switches of lavaan::sem. Its version 0.6.14 ignores any that the caller gives, so lavaan::lavaan is called with them.
sem_switches <- list(
  int.ov.free = TRUE, int.lv.free = FALSE, auto.fix.first = TRUE, auto.fix.single = TRUE, auto.var = TRUE, auto.cov.lv.x = TRUE, auto.cov.y = TRUE
)

# Writes each group's matrix in one of the forms in which matrices are published.
matrix_files <- function(name, parts, means) {
  form <- pick(c("full", "lower", "upper", "correlations", "bare"))
  mapply(function(part, label) {
    cells <- if (form == "correlations") cor(part) else cov(part)
    if (form %in% c("lower", "correlations")) cells[upper.tri(cells)] <- NA
    if (form == "upper") cells[lower.tri(cells)] <- NA
    cells <- rbind(cells, SD = if (form == "correlations") sapply(part, sd), Mean = if (means) colMeans(part))
    data_file(paste0(name, "-", label), cells, na = "", row.names = form != "bare")
  }, parts, names(parts))
}

general_case <- function(seed, name) {
  set.seed(seed)
  model <- list(factor_model, factor_model, path_model, growth_model)[[seed %% 4 + 1]]()
  n <- pick(c(50, 75, 100, 200, 500, 2000))
  data <- model$draw(n)
  groups <- if (n >= 200) sample(letters[seq_len(pick(1:3))]) else "a"
  grouped <- length(groups) > 1
  data$g <- rep_len(groups, n)
  data$team <- paste0(data$g, seq_len(n) %/% 5)
  has <- function(pattern) any(grepl(pattern, model$syntax))
  flags <- NULL
  arguments <- sem_switches
  option <- function(flag, ...) {
    flags <<- c(flags, flag)
    arguments <<- modifyList(arguments, list(...))
  }
  switch_to <- function(name, value) do.call(option, c(list(c("--lavaan", paste0(name, "=", value))), setNames(list(value), name)))

  source <- pick(c("complete", "complete", "incomplete", if (!has(":")) "matrix"))
  if (source == "matrix") {
    parts <- split(data[!names(data) %in% c("g", "team")], data$g)[groups]
    means <- model$kind == "growth" || grouped || runif(1) < 0.5
    option(c(matrix_files(name, parts, means), "--n", paste(sapply(parts, nrow), collapse = ",")),
      sample.cov = unname(lapply(parts, cov)), sample.nobs = sapply(parts, nrow), sample.mean = if (means) unname(lapply(parts, colMeans)), meanstructure = means
    )
  } else {
    if (source == "incomplete") for (y in grep("^y", names(data))) data[runif(n) < pick(c(0.03, 0.1, 0.15)), y] <- NA
    option(data_file(name, data, row.names = FALSE), data = data)
    if (grouped) option(c("--group", "g"), group = "g")
  }
  if (grouped) option(c("--groups", paste(groups, collapse = ",")))
  # lavaan takes minutes over the robust indices of many incomplete rows.
  method <- pick(switch(source, matrix = c("ml", "observed", "wishart"), incomplete = c("fiml", "fiml", if (n > 500) "fiml" else "robust fiml"), c("ml", "ml", "MLR", "MLM", "observed", "wishart")))
  if (source == "incomplete") option(c("--estimator", "fiml"), missing = "fiml")
  if (method == "robust fiml") option(c("--se", "robust"), estimator = "MLR")
  if (method %in% c("MLR", "MLM")) option(c("--estimator", method), estimator = method)
  if (method %in% c("MLR", "robust fiml") && n >= 500 && runif(1) < 0.7) option(c("--cluster", "team"), cluster = "team")
  if (method == "observed") switch_to("information", "observed")
  if (method == "wishart") switch_to("likelihood", "wishart")

  if (model$kind == "growth") {
    option(c("--cmd", "growth"), int.ov.free = FALSE, int.lv.free = TRUE, meanstructure = TRUE)
  } else if (runif(1) < 0.2) {
    option(c("--cmd", "lavaan", if (!is.null(arguments$cluster)) "--means"))
    for (each in names(sem_switches)) switch_to(each, sem_switches[[each]])
  } else if (runif(1) < 0.2) {
    switch_to(pick(c("auto.cov.y", "auto.cov.lv.x")), FALSE)
  }
  if (source == "complete" && runif(1) < 0.2) switch_to("meanstructure", TRUE)
  if (model$kind != "path" && runif(1) < 0.15) switch_to("orthogonal", TRUE)
  if (model$kind == "factor" && runif(1) < 0.25) option("--std-lv", std.lv = TRUE, auto.fix.first = FALSE)
  if (runif(1) < 0.3) option("--random-x", fixed.x = FALSE)
  # lavaan's growth models fix a random predictor's mean at 0, unless it is written.
  if (model$kind == "growth" && has("~ x1") && "--random-x" %in% flags) model$syntax <- c(model$syntax, "x1 ~ 1")

  # With equal intercepts, a second-order factor's latent means are not identified.
  ladder <- grouped && model$kind == "factor" && !has("^top") && runif(1) < 0.4
  equal <- if (grouped && !ladder) pick(switch(model$kind, factor = list(NULL, "loadings", c("loadings", if (!has("^top")) "intercepts")), path = list(NULL, "regressions", "residuals"), list(NULL)))
  if (length(equal)) option(c("--group-equal", paste(equal, collapse = ",")), group.equal = equal)
  fit <- function(syntax, ...) quietly(do.call(lavaan, c(list(paste(syntax, collapse = "\n")), modifyList(arguments, list(...)))))
  own <- fit(model$syntax)
  others <- NULL
  if (ladder) {
    option("--invariance")
    others <- c(list(own), lapply(1:3, function(step) fit(model$syntax, group.equal = c("loadings", "intercepts", "residuals")[1:step])))
  } else if (model$kind == "factor" && !length(equal) && runif(1) < 0.3) {
    each <- function(label) paste0("c(", paste0(label, seq_along(groups), collapse = ", "), ")*")
    restricted <- c(model$syntax, paste0("y1 ~~ ", each("e"), "y1"), paste0("y3 ~~ ", each("e"), "y3"))
    writeLines(restricted, file.path(cache, paste0(name, ".lav")))
    option(c("--compare", paste0(name, ".lav")))
    others <- list(own, fit(restricted))
  }
  list(kind = model$kind, command = c("sem", flags, "--syntax", paste(model$syntax, collapse = "; ")), answers = answers(own, others))
}
