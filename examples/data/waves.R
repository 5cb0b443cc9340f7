# Makes wave_1.csv and wave_2.csv, a simulated survey export with worded answers. No person is behind any row.
# A and C meet; A tells B about C, and C tells D about A. scales.csv is the scoring key.
set.seed(2028)
key <- read.csv("scales.csv")
answers <- c("Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree")
n <- 80
for (wave in 1:2) {
  session <- (wave - 1) * n + seq_len(n)
  export <- data.frame(Status = "IP Address", session = session, condition = rep(c("in person", "written"), n / 2))
  for (scale in unique(key$scale)) {
    for (triad in list(c(target = "C", p1 = "A", p2 = "B"), c(target = "A", p1 = "C", p2 = "D"))) {
      self <- rnorm(n)
      p1 <- c(warmth = 0.55, competence = 0.3)[[scale]] * self + rnorm(n, sd = 0.85)
      p2 <- ifelse(export$condition == "written", 0.4, 0.7) * p1 + rnorm(n, sd = 0.8)
      impressions <- list(target = self, p1 = p1, p2 = p2)
      for (role in names(triad)) {
        for (i in which(key$scale == scale)) {
          answer <- pmin(5, pmax(1, round(3.3 + 0.8 * impressions[[role]] + rnorm(n, sd = 0.6))))
          if (key$reversed[i] == "yes") answer <- 6 - answer
          name <- paste(triad[[role]], triad[["target"]], key$item[i], sep = "_")
          export[[name]] <- replace(answers[answer], runif(n) < 0.02, "")
        }
      }
    }
  }
  # Before the first wave, the researcher clicked through the survey twice.
  if (wave == 1) export <- rbind(c("Survey Preview", "", "written", rep(answers[1], 36)),
                                 c("Survey Preview", "", "in person", rep(answers[5], 36)), export)
  # Under the names come the questions and the survey tool's own ids.
  questions <- sub("^(.)_(.)_(.*)$", "\\1: \\2 is \\3.", names(export))
  ids <- sprintf('"{""ImportId"":""QID%d""}"', seq_along(export))
  write.csv(rbind(questions, ids, export), sprintf("wave_%d.csv", wave), row.names = FALSE, quote = FALSE)
}
