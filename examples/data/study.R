# Makes study.csv, a simulated study. No person is behind any row.
# A and C meet; A tells B about C, and C tells D about A. B_C_warmth is B's rating of C.
set.seed(2026)
n <- 160
study <- data.frame(session = seq_len(n), condition = rep(c("in person", "written"), length.out = n))
noise <- function(sd) rnorm(n, sd = sd)
rating <- function(x, mean) {
  x <- round(pmin(5, pmax(1, mean + 0.55 * x)), 2)
  replace(x, runif(n) < 0.04, NA)
}
empathy <- list(B = noise(1), D = noise(1))
for (trait in c("warmth", "competence")) {
  visible <- c(warmth = 0.45, competence = 0.3)[[trait]]
  rapport <- noise(0.4)
  for (triad in list(c(target = "C", p1 = "A", p2 = "B"), c(target = "A", p1 = "C", p2 = "D"))) {
    column <- function(...) paste(..., trait, sep = "_")
    target <- triad[["target"]]; a <- triad[["p1"]]; b <- triad[["p2"]]
    self <- noise(1)
    p1 <- visible * self + rapport + noise(0.8)
    told <- ifelse(study$condition == "in person", 0.65, 0.4) + 0.18 * empathy[[b]]
    p2 <- told * p1 + noise(0.8)
    study[[column(target, target)]] <- rating(self, 3.6)
    study[[column(a, target)]] <- rating(p1, 3.5)
    study[[column(b, target)]] <- rating(p2, 3.35)
    study[[column(a, b, target)]] <- rating(0.7 * p1 + 0.1 * p2 + noise(0.6), 3.4)
    study[[column(b, a, target)]] <- rating(0.7 * p2 + 0.15 * p1 + noise(0.6), 3.45)
  }
}
for (listener in names(empathy)) study[[paste0(listener, "_empathy")]] <- rating(empathy[[listener]], 3.4)
write.csv(study, "study.csv", row.names = FALSE, na = "", quote = FALSE)
