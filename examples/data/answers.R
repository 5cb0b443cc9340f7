# Makes answers.csv, simulated questionnaire items with a row for each rating. No person is behind any row.
# scales.csv is their scoring key.
set.seed(2027)
n <- 120
key <- read.csv("scales.csv")
raters <- list(c(target = "C", p1 = "A", p2 = "B"), c(target = "A", p1 = "C", p2 = "D"))
answers <- do.call(rbind, lapply(raters, function(triad) {
  rows <- data.frame(session = seq_len(n), perceiver = rep(unname(triad), each = n), target = triad[["target"]])
  for (scale in unique(key$scale)) {
    self <- rnorm(n)
    p1 <- c(warmth = 0.5, competence = 0.25)[[scale]] * self + rnorm(n, sd = 0.85)
    impression <- c(self, p1, 0.55 * p1 + rnorm(n, sd = 0.8))
    for (i in which(key$scale == scale)) {
      answer <- pmin(5, pmax(1, round(3.3 + 0.8 * impression + rnorm(3 * n, sd = 0.6))))
      if (key$reversed[i] == "yes") answer <- 6 - answer
      rows[[key$item[i]]] <- replace(answer, runif(3 * n) < 0.02, -99)
    }
  }
  rows
}))
write.csv(answers[order(answers$session), ], "answers.csv", row.names = FALSE, quote = FALSE)
