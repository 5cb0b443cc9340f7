prediction <- with(baseline$coefficients, est + c(-1, 1) * qt((1 + level) / 2, df) * sqrt(se^2 + sum(baseline$fit$sigma2)))
cat("Prediction interval:", prediction, "\n")
