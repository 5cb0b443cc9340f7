errors <- function(fit, effects, design) {
  refits <- matrix(sapply(unique(effects$cluster), function(left_out) {
    kept <- effects$cluster != left_out
    tryCatch(coef(pooled(effects[kept, ], design[kept, , drop = FALSE])), error = function(e) rep(NA, ncol(design)))
  }), ncol(design))
  spreads <- apply(refits, 1, spread, strata = 1)
  list(se = sapply(spreads, `[[`, "se"), df = sapply(spreads, `[[`, "df"))
}
