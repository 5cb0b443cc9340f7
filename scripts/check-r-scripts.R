#!/usr/bin/env Rscript
# Runs the scripts of `--format r` with lavaan, and compares every estimate, standard error and standardized value
# with RepModel's JSON. It needs the R packages lavaan and jsonlite. From the project's root:
#
#   Rscript scripts/check-r-scripts.R                     # the commands below
#   Rscript scripts/check-r-scripts.R fit my.sav --p1 ... # one command of your own

# Gaps are in standard errors for estimates, relative for standard errors, and absolute for standardized values.
tolerance <- 2e-3

words <- function(...) strsplit(paste(...), " ")[[1]]
study <- "fit examples/data/study.csv"
pair <- "--p1 A_C_warmth,C_A_warmth --p2 B_C_warmth,D_A_warmth"
self <- "--self C_C_warmth,A_A_warmth"
latent <- "self =~ s1 + s2 + s3 + s4; p1 =~ a1 + a2 + a3 + a4; p2 =~ b1 + b2 + b3 + b4; p1 ~ a*self; p2 ~ b*p1"
general <- function(command, more, ...) {
  c(command, "examples/data/items.csv", "--syntax", paste0(latent, more), words(...))
}

# The study again, as a European spreadsheet would save it, with names that lavaan cannot read and a missing code.
awkward <- tempfile(fileext = ".csv")
ratings <- read.csv("examples/data/study.csv")[c("A_C_warmth", "C_A_warmth", "B_C_warmth", "D_A_warmth", "condition")]
ratings[is.na(ratings)] <- -99
names(ratings) <- c("1st friend (C)", "a ~ b", "if", "`x` # \\", "condition")
write.csv2(ratings, awkward, row.names = FALSE)

key <- tempfile(fileext = ".csv")
writeLines(c("scale,item,reversed,min,max", "both,warmth,no,-9,9", "both,competence,yes,-9,9"), key)

commands <- list(
  words(study, pair, self),
  words(study, pair, self, "--structure legacy --estimator ml"),
  words(study, pair, self, "--p1-meta A_B_C_warmth,C_D_A_warmth --se robust"),
  words(study, pair, "--group condition --equal-params main"),
  words(study, pair, "--moderator B_empathy,D_empathy --group condition"),
  words(study, pair, "--moderator B_empathy"),
  words(study, "--p1 A_C_both,C_A_both --p2 B_C_both,D_A_both --scales", key),
  words(study, "--p1 A_C_{trait},C_A_{trait} --p2 B_C_{trait},D_A_{trait} --traits warmth,competence"),
  c("fit", awkward, "--p1", "1st friend (C),a ~ b", "--p2", "if,`x` # \\", "--missing=-99", "--group", "condition"),
  general("sem", " + age; indirect := a*b", "--se standard"),
  general("sem", "; a == b", "--estimator fiml --se robust --std-lv"),
  general("sem", "", "--group site --group-equal loadings,intercepts"),
  general("sam", "", "--method local"),
  general("sam", "", "--method global --block p1,p2"),
  general("sam", "", "--method fsr --se none"),
  general("sam", "", "--mapping gls --alpha-correction 4 --se standard")
)
if (length(commandArgs(TRUE)) > 0) commands <- list(commandArgs(TRUE))

rep_output <- function(command, format) {
  output <- system2("./rep", shQuote(c(command, "--format", format)), stdout = TRUE)
  if (!is.null(attr(output, "status"))) stop("rep failed")
  `Encoding<-`(output, "UTF-8")
}

# Returns the largest gap between lavaan's fit and one analysis in RepModel's JSON.
gap <- function(fit, analysis, script) {
  ours <- analysis$parameters
  for (line in grep("^# For lavaan, ", script, value = TRUE)) {
    own <- eval(str2lang(sub("^# For lavaan, (.*) is renamed .*$", "\\1", line)))
    for (side in c("lhs", "rhs")) ours[[side]][ours[[side]] == own] <- sub(".* is renamed (.*)\\.$", "\\1", line)
  }
  theirs <- lavaan::parameterEstimates(fit, standardized = TRUE, remove.step1 = FALSE)
  key <- function(rows, group) {
    swap <- rows$op == "~~" & rows$lhs > rows$rhs
    ifelse(rows$op == ":=", rows$lhs,
           paste(ifelse(swap, rows$rhs, rows$lhs), rows$op, ifelse(swap, rows$lhs, rows$rhs), group))
  }
  groups <- unique(ours$group[ours$op != ":="])
  our_group <- if (is.null(groups)) 1 else match(ours$group, groups)
  theirs <- theirs[match(key(ours, our_group), key(theirs, if (is.null(theirs$group)) 1 else theirs$group)), ]
  if (anyNA(theirs$est)) stop("lavaan lacks a parameter")
  tested <- !is.na(ours$se) & ours$se > 1e-8
  # A standardized elevation is Cohen's d, which lavaan does not compute.
  plain <- ours$op != ":="
  max(abs(theirs$est - ours$est) / ifelse(tested, ours$se, 1),
      abs(theirs$se[tested] / ours$se[tested] - 1),
      abs(theirs$std.all - ours$std)[plain])
}

check <- function(command) {
  json <- jsonlite::fromJSON(rep_output(command, "json"), simplifyDataFrame = FALSE)
  script <- rep_output(command, "r")
  session <- new.env()
  suppressMessages(suppressWarnings(capture.output(eval(parse(text = script), session))))
  analyses <- if (is.null(json$traits)) list(json) else json$traits
  fits <- if (is.null(json$traits)) list(session$fit) else session$fits
  max(mapply(function(fit, analysis) {
    gap(fit, jsonlite::fromJSON(jsonlite::toJSON(analysis, auto_unbox = TRUE, digits = NA, null = "null")), script)
  }, fits, analyses))
}

failures <- 0
for (command in commands) {
  outcome <- tryCatch(check(command), error = conditionMessage)
  agrees <- is.numeric(outcome) && isTRUE(outcome < tolerance)
  failures <- failures + !agrees
  cat(if (agrees) "ok  " else "FAIL", format(outcome, digits = 2), sub(latent, "...", command, fixed = TRUE), "\n")
}
cat(length(commands) - failures, "of", length(commands), "agree with lavaan", format(packageVersion("lavaan")), "\n")
quit(status = as.integer(failures > 0))
