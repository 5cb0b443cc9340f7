# Rscript peer.R TASK DATA.csv [MODEL.lav MISSING]
# Prints the milliseconds that one analysis takes, its log-likelihood, and the standard error of one parameter.
args <- commandArgs(trailingOnly = TRUE)
data <- read.csv(args[2])
syntax <- if (length(args) > 2) readLines(args[3])
checked <- c("hc", "a")

# The median of the runs in six seconds, and of at least five, after two that warm the byte-code compiler.
warm <- function(work) {
  work()
  work()
  times <- c()
  while (length(times) < 5 || sum(times) < 6) {
    start <- Sys.time()
    result <- work()
    times <- c(times, as.numeric(Sys.time() - start, units = "secs"))
  }
  c(1000 * median(times), result())
}

lavaan_fit <- function(...) lavaan::sem(syntax, data, missing = args[4], fixed.x = FALSE, ...)

lavaan_answer <- function(fit) {
  table <- lavaan::parTable(fit)
  c(fit@loglik$loglik, table$se[table$label %in% checked][1])
}

lavaan_full <- function() {
  fit <- lavaan_fit()
  lavaan::parameterEstimates(fit)
  lavaan::standardizedSolution(fit)
  lavaan::fitMeasures(fit)
  function() lavaan_answer(fit)
}

# The rows of the same table as RAM paths, which start at the columns' own means and variances.
openmx_model <- function() {
  table <- lavaan::lavaanify(syntax)
  table <- table[table$op %in% c("~~", "~1"), ]
  columns <- unique(table$lhs)
  paths <- lapply(seq_len(nrow(table)), function(i) {
    row <- table[i, ]
    free <- row$free > 0
    label <- if (free) row$label else NA
    same <- unlist(data[unique(table$lhs[table$label == row$label])])
    if (row$op == "~1") {
      return(OpenMx::mxPath("one", row$lhs, free = free, values = mean(same, na.rm = TRUE), labels = label))
    }
    start <- if (row$lhs == row$rhs) var(same, na.rm = TRUE) else 0
    OpenMx::mxPath(row$lhs, row$rhs, arrows = 2, free = free, values = start, labels = label)
  })
  OpenMx::mxModel("peer", type = "RAM", manifestVars = columns, paths, OpenMx::mxData(data[columns], "raw"))
}

answer <- switch(args[1],
  "lavaan-full" = warm(lavaan_full),
  "lavaan-fit" = warm(function() {
    fit <- lavaan_fit()
    function() lavaan_answer(fit)
  }),
  "lavaan-once" = c(NA, lavaan_full()()),
  "lavaan-draw" = {
    fit <- lavaan_fit()
    set.seed(1)
    seconds <- system.time(draws <- lavaan::bootstrapLavaan(fit, R = 200))[["elapsed"]]
    c(1000 * seconds / 200, lavaan_answer(fit)[1], sd(draws[, match("hc", names(lavaan::coef(fit)))], na.rm = TRUE))
  },
  "openmx" = {
    suppressMessages(library(OpenMx))
    model <- openmx_model()
    warm(function() {
      fit <- mxRun(model, silent = TRUE, suppressWarnings = TRUE)
      function() c(-fit$output$minimum / 2, fit$output$standardErrors["hc", 1])
    })
  },
  "metafor" = {
    data$effect <- seq_len(nrow(data))
    warm(function() {
      fit <- metafor::rma.mv(y, v, random = ~ 1 | cluster / effect, data = data, method = "ML")
      function() c(as.numeric(logLik(fit)), fit$se)
    })
  }
)
cat(sprintf("%.12g", ifelse(is.na(answer), NaN, answer)), "\n")
