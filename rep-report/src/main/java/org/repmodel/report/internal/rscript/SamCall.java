package org.repmodel.report.internal.rscript;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.SamOptions;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.result.Provenance;
import org.repmodel.api.shared.Words;
import org.repmodel.common.shared.text.Literals;

/** The call of lavaan's {@code sam}, whose arguments differ between its versions. */
record SamCall(Fit fit, SamStages stages, Provenance provenance, LavaanNames names) {
    /**
     * Returns the model without the factors' intercepts of 0. lavaan sets those itself for the first step. Written out,
     * they would bind the second step too, and force its regressions through the origin.
     */
    static String syntax(Fit fit, LavaanNames names) {
        Set<String> zeros = fit.table().latent().stream()
                .map(factor -> names.of(factor) + " ~ 0*1")
                .collect(Collectors.toSet());
        return names.syntax().lines().filter(line -> !zeros.contains(line)).collect(Collectors.joining("\n"));
    }

    private boolean isCorrected() {
        return stages.options().alphaCorrection() != 0;
    }

    /** Returns whether the moments within clusters come from sums of squares, of a variable that has no part between them. */
    boolean poolsWithinClusters() {
        return sumsSquaresOfLoneVariable(1, 2);
    }

    /** Returns whether the moments between clusters come from sums of squares, of a variable that has no part within them. */
    boolean differsBetweenClusters() {
        return sumsSquaresOfLoneVariable(2, 1);
    }

    private boolean sumsSquaresOfLoneVariable(int level, int other) {
        ParameterTable table = fit.table();
        return table.levelCount() > 1
                && !levelMoments().equals("h1")
                && !table.atLevel(other)
                        .observed()
                        .containsAll(table.atLevel(level).observed());
    }

    /** Returns whether the syntax fixes a predicted factor's variance, which only sets its scale in the first step. */
    boolean scalesAnOutcomeByItsVariance() {
        return fit.table().rows().stream()
                .filter(row -> row.operator() == Operator.REGRESSION
                        && fit.table().latent().contains(row.lhs()))
                .map(row -> Pattern.quote(names.of(row.lhs())))
                .anyMatch(factor -> Pattern.compile("(?m)^\\s*" + factor + " ~~ (1|c\\(1,.*\\))\\*" + factor + "$")
                        .matcher(names.syntax())
                        .find());
    }

    private String levelMoments() {
        return provenance.options().getOrDefault("set level-moments", "h1");
    }

    String function() {
        return isCorrected() ? "corrected_sam" : "lavaan::sam";
    }

    /** Returns the code that has to come before the call. */
    String preamble(StandardErrors errors) {
        StringBuilder out = new StringBuilder();
        if (fit.table().levelCount() > 1 || errors == StandardErrors.ROBUST) {
            out.append(
                    "if (packageVersion(\"lavaan\") < \"0.7\") stop(\"SAM with two levels or robust errors needs lavaan 0.7 or later.\", call. = FALSE)\n");
        }
        if (errors == StandardErrors.ROBUST) {
            out.append("# lavaan has another sandwich, so its standard errors will be near RepModel's, not equal.\n");
        }
        if (isCorrected()) {
            out.append("""
                    # Older versions of lavaan take the correction as an argument of its own.
                    corrected_sam <- function(...) {
                      own <- if ("alpha.correction" %%in%% names(formals(lavaan::sam))) list(alpha.correction = %s)
                      do.call(lavaan::sam, c(list(...), own))
                    }
                    """.formatted(Literals.number(stages.options().alphaCorrection())));
        }
        return out.toString();
    }

    Map<String, String> arguments(StandardErrors errors) {
        Map<String, String> arguments = new LinkedHashMap<>();
        arguments.put("sam.method", Literals.string(Words.of(stages.options().approach())));
        arguments.put("mm.list", "list(" + blocks() + ")");
        arguments.put("se", Literals.string(errors == StandardErrors.ROBUST ? "twostep.robust" : Words.of(errors)));
        arguments.put("local.options", "list(" + String.join(", ", localOptions()) + ")");
        return arguments;
    }

    private String blocks() {
        List<String> latent = fit.table().latent();
        return stages.blocks().stream()
                .map(block -> block.latents().stream()
                        .filter(latent::contains)
                        .map(names::of)
                        .toList())
                .filter(block -> !block.isEmpty())
                .map(Literals::strings)
                .collect(Collectors.joining(", "));
    }

    private List<String> localOptions() {
        SamOptions options = stages.options();
        List<String> local = new ArrayList<>(
                List.of("M.method = " + Literals.string(options.mapping().name())));
        if (!options.forcePositiveDefinite()) {
            // The option's older name, and its newer one.
            local.addAll(List.of("veta.force.pd = FALSE", "lambda.correction = FALSE"));
        }
        if (isCorrected()) {
            local.add("alpha.correction = " + Literals.number(options.alphaCorrection()));
        }
        if (fit.table().levelCount() > 1) {
            local.add("twolevel.method = " + Literals.string(levelMoments()));
        }
        return local;
    }
}
