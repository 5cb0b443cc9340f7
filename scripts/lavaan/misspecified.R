# Factor models that are wrong for their data, where the likelihood often has several maxima.

misspecified_case <- function(seed) {
  set.seed(seed)
  kind <- c("factors merged", "items swapped", "items shuffled", "error pairs", "structure")[seed %% 5 + 1]
  count <- pick(2:4)
  truth <- rep(seq_len(count), replicate(count, pick(2:4)))
  items <- paste0("y", seq_along(truth))
  n <- pick(c(100, 200, 300, 500, 1000))
  shared <- runif(count, -0.3, 0.75)
  factors <- rnorm(n) %o% shared + matrix(rnorm(n * count), n) %*% diag(sqrt(1 - shared^2))
  loadings <- runif(length(items), 0.4, 0.92) * ifelse(runif(length(items)) < 0.15, -1, 1)
  errors <- matrix(rnorm(n * length(items)), n)
  if (kind == "error pairs") {
    for (k in seq_len(pick(1:2))) {
      pair <- sample(length(items), 2)
      errors[, pair] <- 0.5 * errors[, pair] + 0.85 * rnorm(n)
    }
  }
  y <- factors[, truth] %*% diag(loadings) + errors %*% diag(sqrt(1 - loadings^2))
  data <- data.frame(`colnames<-`(round(3 + y %*% diag(exp(rnorm(length(items), sd = 0.4))), 4), items))

  owner <- truth
  if (kind == "factors merged" || length(items) < 6) owner[owner == count] <- pick(seq_len(count - 1))
  if (kind %in% c("items swapped", "structure")) {
    for (k in seq_len(pick(1:2))) {
      pair <- sample(length(items), 2)
      owner[pair] <- owner[rev(pair)]
    }
  }
  if (kind == "items shuffled") owner <- sample(owner)
  used <- max(owner)
  syntax <- sapply(seq_len(used), function(f) paste0("f", f, " =~ ", plus(sample(items[owner == f]))))
  if (kind == "structure" && used > 1) {
    syntax <- c(syntax, if (used > 3) "top =~ f1 + f2 + f3 + f4" else paste0("f", 2:used, " ~ f", 1:(used - 1)))
  }
  list(kind = kind, syntax = paste(syntax, collapse = "; "), data = data)
}

# The best proper maximum from lavaan's default start, its simple start, and starts that favour random items.
best_of_starts <- function(case, random_starts = 4) {
  fit <- function(start) {
    tryCatch(suppressWarnings(sem(case$syntax, case$data,
      start = start, se = "none", baseline = FALSE, check.post = FALSE, optim.attempts = 1, control = list(iter.max = 400)
    )), error = function(e) NULL)
  }
  fits <- list(fit("default"), fit("simple"))
  table <- parTable(sem(case$syntax, case$data, do.fit = FALSE))
  variances <- sapply(case$data, var)
  for (attempt in seq_len(random_starts)) {
    size <- setNames(ifelse(runif(length(variances)) < 0.5, 0.85, 0.25) * sample(c(1, 1, -1), length(variances), TRUE), names(variances))
    raw <- size * sqrt(variances)
    for (f in unique(table$lhs[table$op == "=~" & table$rhs %in% names(raw)])) {
      rows <- which(table$op == "=~" & table$lhs == f)
      table$est[rows] <- raw[table$rhs[rows]] / raw[table$rhs[rows[1]]]
      table$est[table$op == "~~" & table$lhs == f & table$rhs == f] <- raw[table$rhs[rows[1]]]^2
    }
    rows <- which(table$op == "~~" & table$lhs %in% names(raw))
    table$est[rows] <- (variances * (1 - size^2))[table$lhs[rows]]
    fits <- c(fits, list(fit(table)))
  }
  # lavaan also reports convergence on a ridge that runs off to infinity, where the information is singular.
  is_maximum <- function(fit) {
    if (is.null(fit) || !lavInspect(fit, "converged")) return(FALSE)
    information <- tryCatch(cov2cor(lavInspect(fit, "information.expected")), error = function(e) NA, warning = function(w) NA)
    all(is.finite(information)) && min(eigen(information, symmetric = TRUE, only.values = TRUE)$values) > 1e-7
  }
  values <- sapply(fits, function(fit) if (is_maximum(fit)) fit@loglik$loglik else NA)
  list(best = if (all(is.na(values))) NA else max(values, na.rm = TRUE), default = values[1])
}

compare_misspecified <- function(seeds) {
  cases <- lapply(seeds, function(seed) {
    name <- paste0("misspecified-", seed)
    cached(name, function() {
      case <- misspecified_case(seed)
      file <- data_file(name, case$data, row.names = FALSE)
      c(list(kind = case$kind, command = c("sem", file, "--syntax", case$syntax, "--format", "json")), best_of_starts(case))
    })
  })
  ours <- run_all(lapply(cases, `[[`, "command"))
  outcomes <- mapply(function(case, ours) outcome(ours, case$best), cases, ours)
  for (i in which(startsWith(outcomes, "FAILED"))) {
    gap <- if (is.list(ours[[i]])) sprintf(" by %.2f in chi-square", 2 * (cases[[i]]$best - ours[[i]]$fit$loglik)) else ""
    cat(sprintf("seed %d: %s%s: %s '%s'\n", seeds[i], outcomes[i], gap, cases[[i]]$command[2], cases[[i]]$command[4]))
  }
  trapped <- sapply(cases, function(case) !is.na(case$best) && !isTRUE(case$default > case$best - tolerance * abs(case$best)))
  cat(sprintf("\nlavaan's default start missed the best of its starts in %d models.\n", sum(trapped)))
  summarise("Misspecified models, against the best of six lavaan starts:", outcomes, sapply(cases, `[[`, "kind"))
}
