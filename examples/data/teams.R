# Simulates teams.csv: members of 100 teams rate a newcomer on three items (a), and their listeners do too (b).
# Run from this directory. What is told carries over more between teams than within them.
set.seed(100)
team <- rep(1:100, sample(3:10, 100, replace = TRUE))
closeness <- round(rnorm(length(team)), 2)
openness <- round(rnorm(100), 2)
level <- function(predictor, path, factor_sd, error_sd) {
  n <- length(predictor)
  told <- factor_sd * (0.35 * predictor + rnorm(n))
  heard <- path * told + factor_sd * rnorm(n, sd = 0.75)
  cbind(told %o% c(1, 0.9, 0.8), heard %o% c(1, 0.9, 0.8)) + rnorm(6 * n, sd = error_sd)
}
ratings <- round(4 + level(closeness, 0.4, 0.75, 0.6) + level(openness, 0.7, 0.55, 0.35)[team, ], 1)
colnames(ratings) <- c("a1", "a2", "a3", "b1", "b2", "b3")
ratings[runif(length(ratings)) < 0.03] <- NA
data <- data.frame(team, site = ifelse(team %% 2 == 1, "north", "south"), ratings, closeness, openness = openness[team])
write.csv(data, "teams.csv", row.names = FALSE, na = "", quote = FALSE)
