package org.repmodel.report.internal.rscript;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.SamOptions;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Moderation;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.Estimation;
import org.repmodel.api.result.Provenance;
import org.repmodel.api.result.ScaleScore;
import org.repmodel.api.result.SemAnalysis;
import org.repmodel.report.internal.document.Characters;

/** The part of a script that prepares one analysis's data, fits its model, and checks the outcome against RepModel's. */
final class Fitting {
    private static final int LINE = 100;

    private final Fit fit;
    private final LavaanNames names;
    private final String groupColumn;
    private final StringBuilder out = new StringBuilder();

    private Fitting(Fit fit, String syntax) {
        this.fit = fit;
        this.names = new LavaanNames(syntax, fit.table().observed());
        this.groupColumn = names.unused("group");
    }

    static String code(Analysis analysis) {
        Fitting script = new Fitting(analysis.fit(), analysis.model().syntax());
        Optional<Moderation> moderation = analysis.model().model().moderation().filter(Moderation::derived);
        script.columns(analysis.scales(), moderation.map(Moderation::products).orElse(List.of()));
        moderation.ifPresent(script::centre);
        script.model();
        script.lavaan("sem", analysis.provenance());
        script.out.append("print(summary(fit, fit.measures = TRUE, standardized = TRUE))\n");
        script.correlations();
        return script.out.toString();
    }

    static String code(SemAnalysis analysis) {
        Fitting script = new Fitting(analysis.fit(), analysis.syntax());
        script.columns(List.of(), List.of());
        script.model();
        Optional<SamStages> stages = analysis.fit().stages();
        if (stages.isPresent()) {
            script.sam(stages.get());
            script.out.append("print(summary(fit, standardized = TRUE))\n");
        } else {
            script.lavaan("lavaan", analysis.provenance());
            script.out.append("print(summary(fit, fit.measures = TRUE, standardized = TRUE, rsquare = TRUE))\n");
        }
        return script.out.toString();
    }

    private String variable(String name) {
        return "data$" + names.of(name);
    }

    private void columns(List<ScaleScore> scales, List<String> derived) {
        Map<String, List<ScaleScore.Item>> scored = new HashMap<>();
        scales.forEach(scale -> IntStream.range(0, scale.columns().size())
                .forEach(i -> scored.put(scale.columns().get(i), scale.items().get(i))));
        out.append("data <- list()\n");
        if (!scored.isEmpty()) {
            out.append("# A score is the mean of the answered items; a reversed item counts as min + max - x.\n");
        }
        for (String name : fit.table().observed()) {
            List<ScaleScore.Item> items = scored.get(name);
            if (items != null) {
                out.append(variable(name) + " <- rowMeans(cbind(\n"
                        + listed(items.stream().map(Fitting::item).toList()) + "\n), na.rm = TRUE)\n");
            } else if (!derived.contains(name)) {
                out.append(variable(name) + " <- number(" + Literals.string(name) + ")\n");
            }
        }
        out.append("data <- as.data.frame(data)\n");
        if (!fit.table().groups().isEmpty()) {
            out.append("# The groups are numbered in this order, which the model's c(...) follow.\n");
            out.append("groups <- " + Literals.strings(fit.table().groups()) + "\n");
            out.append("data$" + groupColumn + " <- position(text("
                    + Literals.string(fit.sample().groupColumn().orElse("")) + "), groups)\n");
            out.append("data <- data[order(data$" + groupColumn + ", na.last = NA), ]\n");
        }
    }

    private static String item(ScaleScore.Item item) {
        String value = "number(" + Literals.string(item.column()) + ")";
        return item.reversed() ? Literals.number(item.min() + item.max()) + " - " + value : value;
    }

    /** Returns arguments on indented lines. */
    private static String listed(List<String> arguments) {
        StringBuilder lines = new StringBuilder(" ");
        int used = 0;
        for (int i = 0; i < arguments.size(); i++) {
            String argument = " " + arguments.get(i) + (i < arguments.size() - 1 ? "," : "");
            if (used > 0 && used + argument.length() >= LINE) {
                lines.append("\n ");
                used = 0;
            }
            lines.append(argument);
            used += argument.length();
        }
        return lines.toString();
    }

    private void centre(Moderation moderation) {
        out.append(
                "# The predictor and the moderator are each centred on one mean over their columns, and then multiplied.\n");
        for (List<String> role : List.of(moderation.predictors(), moderation.moderators())) {
            out.append(
                    "role <- " + Literals.strings(role.stream().map(names::of).toList()) + "\n");
            out.append("data[role] <- data[role] - mean(unlist(data[role]), na.rm = TRUE)\n");
        }
        for (int i = 0; i < moderation.products().size(); i++) {
            String moderator =
                    moderation.moderators().get(moderation.moderators().size() == 1 ? 0 : i);
            out.append(variable(moderation.products().get(i)) + " <- "
                    + variable(moderation.predictors().get(i)) + " * " + variable(moderator) + "\n");
        }
    }

    private void model() {
        out.append('\n');
        names.renamed()
                .forEach((own, readable) -> out.append(
                        Literals.comment("For lavaan, " + Literals.string(own) + " is renamed " + readable + ".")));
        out.append("model <- \"\n");
        for (String line : Characters.lines(names.syntax())) {
            String literal = Literals.string(line.strip());
            out.append(line.isBlank() ? "" : "  " + literal.substring(1, literal.length() - 1) + "\n");
        }
        out.append("\"\n");
    }

    private List<String> commonArguments(String estimator) {
        String missing =
                switch (estimator) {
                    case "fiml" -> "fiml";
                    case "ml" -> "listwise";
                    default ->
                        throw new InputException("lavaan has no counterpart of the estimator '" + estimator
                                + "', so there is no R script. Use ml or fiml.");
                };
        boolean fixedX = fit.table().rows().stream().anyMatch(row -> row.status() == Parameter.Status.SAMPLE);
        List<String> arguments = new ArrayList<>(List.of(
                "model", "data = data", "missing = \"" + missing + "\"", "fixed.x = " + Literals.logical(fixedX)));
        if (!fit.table().groups().isEmpty()) {
            arguments.add("group = \"" + groupColumn + "\"");
        }
        return arguments;
    }

    private void lavaan(String function, Provenance provenance) {
        Estimation estimation = fit.estimation();
        List<String> arguments = commonArguments(estimation.estimator());
        arguments.add("meanstructure = " + Literals.logical(fit.table().hasMeans()));
        if (estimation.standardErrors() == StandardErrors.ROBUST) {
            arguments.add("estimator = \"MLR\"");
        } else if (estimation.standardErrors() == StandardErrors.NONE) {
            arguments.add("se = \"none\"");
        } else if (estimation.standardErrors() == StandardErrors.BOOTSTRAP) {
            out.append(
                    "# lavaan draws other samples and does not centre each anew, so its standard errors will be near RepModel's, not equal.\n");
            out.append("set.seed(" + Math.floorMod(provenance.seed().orElse(1), Integer.MAX_VALUE) + ")\n");
            arguments.add("se = \"bootstrap\", bootstrap = " + estimation.draws());
        }
        out.append("fit <- lavaan::" + function + "(\n" + listed(arguments) + "\n)\n");
        checkRows();
        out.append("confirm(\"log-likelihood\", lavaan::fitMeasures(fit, \"logl\"), "
                + Literals.number(fit.measures().loglik()) + ", 1e-6)\n");
    }

    private void checkRows() {
        out.append("confirm(\"number of rows\", lavaan::lavInspect(fit, \"ntotal\"), "
                + fit.sample().n() + ", 0)\n");
    }

    private void sam(SamStages stages) {
        SamOptions options = stages.options();
        List<String> arguments =
                commonArguments(options.measurement().estimator().orElse("ml"));
        List<String> latent = fit.table().latent();
        String blocks = stages.blocks().stream()
                .map(block -> block.latents().stream()
                        .filter(latent::contains)
                        .map(names::of)
                        .toList())
                .filter(block -> !block.isEmpty())
                .map(Literals::strings)
                .collect(Collectors.joining(", "));
        arguments.add("sam.method = \"" + options.approach().name().toLowerCase(Locale.ROOT) + "\"");
        arguments.add("mm.list = list(" + blocks + ")");
        arguments.add("se = \"" + fit.estimation().standardErrors().name().toLowerCase(Locale.ROOT) + "\"");
        arguments.add("alpha.correction = " + Literals.number(options.alphaCorrection()));
        arguments.add("local.options = list(M.method = \"" + options.mapping().name() + "\", veta.force.pd = "
                + Literals.logical(options.forcePositiveDefinite()) + ")");
        out.append("fit <- lavaan::sam(\n" + listed(arguments) + "\n)\n");
        checkRows();
        out.append("estimates <- lavaan::parTable(fit)\n");
        DoubleStream paths = fit.parameters().stream()
                .filter(row -> row.operator() == Operator.REGRESSION)
                .mapToDouble(row -> row.raw().estimate())
                .sorted();
        out.append("confirm(\"paths\", sort(estimates$est[estimates$op == \"~\"]), " + Literals.numbers(paths)
                + ", 1e-3)\n");
    }

    private void correlations() {
        Estimation estimation = fit.estimation();
        if (Set.of(StandardErrors.BOOTSTRAP, StandardErrors.NONE).contains(estimation.standardErrors())) {
            return;
        }
        out.append("\nlevel <- " + Literals.number(estimation.level()) + "\n");
        out.append("""
                correlations <- subset(lavaan::standardizedSolution(fit, level = level), op == "~~" & lhs != rhs & se > 0)
                """);
        if (estimation.fisherZ()) {
            out.append("""
                    # Intervals and tests of correlations are on Fisher's z.
                    fisher <- atanh(correlations$est.std)
                    fisher_se <- correlations$se / (1 - correlations$est.std^2)
                    correlations$z <- fisher / fisher_se
                    correlations$pvalue <- 2 * pnorm(-abs(correlations$z))
                    correlations$ci.lower <- tanh(fisher - qnorm((1 + level) / 2) * fisher_se)
                    correlations$ci.upper <- tanh(fisher + qnorm((1 + level) / 2) * fisher_se)
                    """);
        }
        out.append("if (nrow(correlations) > 0) print(correlations)\n");
    }
}
