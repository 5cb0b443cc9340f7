# Simulates traits.csv and positivity.csv: 70 groups of four who rate two targets on 24 adjectives, from 1 to 5.
# Run from this directory. P2 learns more of what is distinctive from a spoken account, and with more empathy.
set.seed(24)
positivity <- c(
  kind = 4.8, honest = 4.7, reliable = 4.6, curious = 4.2, cheerful = 4.4, calm = 4.1, creative = 4.3, tidy = 3.8,
  bold = 3.6, talkative = 3.2, modest = 3.7, cautious = 3.1, quiet = 2.9, shy = 2.5, blunt = 2.6, restless = 2.3,
  stubborn = 2.2, anxious = 1.9, moody = 1.7, forgetful = 2.0, lazy = 1.5, vain = 1.6, cold = 1.4, rude = 1.1
)
items <- names(positivity)
normative <- 0.4 * (positivity - 3) + rnorm(24, sd = 0.4)
answer <- function(x) ifelse(runif(24) < 0.02, NA, pmin(5, pmax(1, round(3 + x))))

rows <- lapply(1:70, function(session) {
  condition <- if (session %% 2 == 0) "spoken" else "written"
  row <- list(session = session, condition = condition)
  rapport <- rnorm(1, sd = 0.08)
  for (triad in list(c("C", "A", "B"), c("A", "C", "D"))) {
    empathy <- round(rnorm(1, 3.5, 0.6), 1)
    own <- rnorm(24, sd = 0.8)
    seen <- rnorm(1, 0.4, 0.15) * own + rnorm(24, sd = 0.65)
    heard <- rnorm(1, if (condition == "spoken") 0.42 else 0.25, 0.12) + rapport + 0.15 * (empathy - 3.5)
    ratings <- list(
      normative + own,
      rnorm(1, sd = 0.15) + rnorm(1, 0.9, 0.2) * normative + seen,
      rnorm(1, sd = 0.2) + rnorm(1, 0.75, 0.25) * normative + heard * seen + rnorm(24, sd = 0.65)
    )
    for (rater in 1:3) row[paste(triad[rater], triad[1], items, sep = "_")] <- answer(ratings[[rater]])
    row[[paste0(triad[3], "_empathy")]] <- empathy
  }
  as.data.frame(row)
})
write.csv(do.call(rbind, rows), "traits.csv", row.names = FALSE, na = "", quote = FALSE)
write.csv(data.frame(item = items, positivity), "positivity.csv", row.names = FALSE, quote = FALSE)
