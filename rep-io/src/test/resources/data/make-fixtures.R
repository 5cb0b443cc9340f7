# Writes the binary fixtures of this folder from simulated data. Run it here, in a UTF-8 locale:
#   Rscript make-fixtures.R
library(haven)
set.seed(6)
n <- 40
sites <- c("on-line", "téléphone", "in person")
plain <- data.frame(
  session = 1:n,
  site = sample(sites, n, replace = TRUE),
  rating_with_a_long_name = round(rnorm(n, 3, 0.7), 3),
  item = sample(1:5, n, replace = TRUE),
  comment = c(paste(rep("très long", 70), collapse = " "), rep(c("short", "", "a, \"b\""), 13))
)
plain$rating_with_a_long_name[c(2, 5, 9)] <- NA
plain$item[c(3, 4)] <- NA
write.csv(plain, "plain.csv", row.names = FALSE)

site <- labelled(match(plain$site, sites), setNames(1:3, sites))
answers <- c(never = 1, always = 5)

spss <- plain
spss$site <- site
spss$rating_with_a_long_name[c(2, 5)] <- c(-99, -95)
spss$rating_with_a_long_name <- labelled_spss(spss$rating_with_a_long_name, na_range = c(-Inf, -90))
spss$item <- labelled_spss(replace(as.numeric(plain$item), 3:4, c(8, 9)), c(answers, refused = 9), na_values = c(8, 9))
spss$sex <- labelled_spss(rep(c("f", "m", "x", "f"), 10), c(female = "f", male = "m"), na_values = "x")
spss$arm <- labelled(rep(c("treatment_a", "treatment_b"), 20), c(drug = "treatment_a", placebo = "treatment_b"))
write_sav(spss, "bytecode.sav", compress = "byte")
write_sav(spss, "uncompressed.sav", compress = "none")
write_sav(spss, "zlib.zsav", compress = "zsav")
saveRDS(tibble::as_tibble(spss), "labelled.rds")

stata <- plain
stata$site <- site
stata$rating_with_a_long_name[c(2, 5)] <- tagged_na(c("a", "z"))
stata$item <- labelled(plain$item, answers)
for (version in 13:15) write_dta(stata, paste0("stata", version, ".dta"), version = version, strl_threshold = 100)
stata$comment <- NULL
for (version in c(8, 12)) write_dta(stata, paste0("stata", version, ".dta"), version = version)

suppressWarnings(write_sas(plain, "plain.sas7bdat"))

ratings <- plain
ratings$site <- factor(plain$site, sites)
for (kind in c("gzip", "bzip2", "xz")) {
  saveRDS(ratings, paste0(kind, ".rds"), compress = kind)
  save(ratings, file = paste0(kind, ".rda"), compress = kind)
}
saveRDS(ratings, "version2.rds", compress = FALSE, version = 2)

# A workspace as people leave it: functions, a fitted model, an environment and a second data frame.
helper <- compiler::cmpfun(function(x, ...) if (x > 1) sum(x, x, ...) else function() x[1])
model <- lm(item ~ session, plain)
cache <- new.env()
other <- data.frame(
  text = as.character(11:13), sorted = sort(c(2.5, 1.5, 3.5)), truth = c(TRUE, NA, FALSE),
  dose = factor(c(20, 10, 20), c(20, 10)), scaled = scale(1:3)
)
other$nested <- list(1, 2:3, "a")
save(helper, model, cache, other, ratings, file = "workspace.rda", compress = FALSE)

# Dates, times, a variable label and answers that were saved as labelled text.
moments <- data.frame(
  day = as.Date(c("2024-03-01", "1959-12-31", NA)),
  moment = as.POSIXct(c("2024-03-01 09:30:05", "2024-03-02 00:00:00", NA), tz = "UTC"),
  x = structure(c(1.5, 2, 3), label = "How warm?")
)
write_dta(moments, "dates.dta")
moments$time <- hms::hms(c(34205, 59, NA))
suppressWarnings(write_sas(moments, "dates.sas7bdat"))
moments$answer <- labelled(c("1", "2", "5"), c(Never = "1", Always = "5"))
moments$id <- c("1.1", "1.10", "1.0")
write_sav(moments, "dates.sav")
moments$moment <- as.POSIXct(format(moments$moment, "%F %T"), tz = "Asia/Tokyo")
saveRDS(moments, "dates.rds")
foreign::write.dta(data.frame(site = factor(c("b", "a", NA)), n = c(1L, NA, 3L), word = c("x", "yy", "z")), "stata7.dta", version = 7)
