package org.repmodel.report.internal.rscript;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Moderation;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.ModelComparison;
import org.repmodel.api.result.ParameterEstimate;
import org.repmodel.api.result.Provenance;
import org.repmodel.api.result.ScaleScore;
import org.repmodel.api.result.SemAnalysis;
import org.repmodel.api.shared.Words;
import org.repmodel.common.shared.text.Characters;
import org.repmodel.common.shared.text.Literals;
import org.repmodel.common.shared.text.Snippets;

/** The part of a script that fits one analysis's model in lavaan, and checks the outcome against RepModel's. */
final class Fitting {
    private final Fit fit;
    private final StandardErrors errors;
    private final Provenance provenance;
    private final LavaanNames names;
    private final DataFrame data;
    private final StringBuilder out = new StringBuilder();

    private Fitting(
            Fit fit, String syntax, Provenance provenance, List<ScaleScore> scales, Optional<Moderation> centring) {
        this.fit = fit;
        this.provenance = provenance;
        errors = fit.estimation().standardErrors();
        names = new LavaanNames(syntax, fit.table().observed());
        data = new DataFrame(fit, names, provenance, scales, centring);
        out.append(data.code());
        model();
    }

    static String code(Analysis analysis) {
        Fitting script = new Fitting(
                analysis.fit(),
                analysis.model().syntax(),
                analysis.provenance(),
                analysis.scales(),
                analysis.model().model().moderation().filter(Moderation::derived));
        String sharing = OrderedCaveats.sharedThresholds(script.fit, script.names, script.data);
        script.out.append(sharing);
        script.lavaan("lavaan::sem", !sharing.isEmpty());
        script.out.append("print(summary(fit, fit.measures = TRUE, standardized = TRUE))\n");
        script.inference(true, Contrasts.code(analysis, script.names));
        return script.out.toString();
    }

    static String code(SemAnalysis analysis) {
        Fitting script =
                new Fitting(analysis.fit(), analysis.syntax(), analysis.provenance(), List.of(), Optional.empty());
        Optional<SamStages> stages = analysis.fit().stages();
        if (stages.isPresent()) {
            script.sam(stages.get());
            script.out.append("print(summary(fit, standardized = TRUE))\n");
        } else {
            script.lavaan("lavaan::lavaan", false);
            script.out.append("print(summary(fit, fit.measures = TRUE, standardized = TRUE, rsquare = TRUE))\n");
        }
        if (!analysis.fit().levels().isEmpty()) {
            script.out.append("cat(\"Intraclass correlations\\n\")\nprint(lavaan::lavInspect(fit, \"icc\"))\n");
        }
        script.inference(false, "");
        script.comparisons(analysis.comparisons());
        return script.out.toString();
    }

    private void model() {
        out.append('\n');
        names.renamed()
                .forEach((own, readable) -> out.append(
                        Literals.comment("For lavaan, " + Literals.string(own) + " is renamed " + readable + ".")));
        assign("model", fit.stages().isPresent() ? SamCall.syntax(fit, names) : names.syntax());
    }

    private void assign(String variable, String syntax) {
        out.append(variable + " <- \"\n");
        for (String line : Characters.lines(syntax)) {
            String literal = Literals.string(line.strip());
            out.append(line.isBlank() ? "" : "  " + literal.substring(1, literal.length() - 1) + "\n");
        }
        out.append("\"\n");
    }

    /** Returns what the estimator of a fit says of itself, by the names of lavaan's arguments, as R code. */
    private static Map<String, String> method(Fit fit) {
        if (fit.lavaanArguments().isEmpty()) {
            throw new InputException("The estimator '" + fit.estimation().estimator()
                    + "' names no counterpart in lavaan, so there is no R script. Choose another format or estimator.");
        }
        Map<String, String> method = new TreeMap<>();
        fit.lavaanArguments()
                .forEach((name, value) -> method.put(
                        name.matches("[a-z][a-z0-9.]*") ? name : Literals.string(name), Literals.string(value)));
        return method;
    }

    private Map<String, String> commonArguments() {
        Map<String, String> arguments = data.arguments();
        arguments.put("fixed.x", Literals.logical(hasFixedPredictors()));

        return arguments;
    }

    private boolean hasFixedPredictors() {
        return fit.table().rows().stream().anyMatch(row -> row.status() == Parameter.Status.SAMPLE);
    }

    private Map<String, String> arguments(Fit own) {
        Map<String, String> arguments = commonArguments();
        arguments.putAll(method(own));
        if (own.table().levelCount() > 1 && Double.isNaN(own.deviance().robustTrace())) {
            // Two levels account for the clusters without a scaled test, on which lavaan 0.6 may fail.
            arguments.remove("estimator", "\"MLR\"");
        }
        arguments.put(
                "meanstructure",
                Literals.logical(own.table().hasMeans() || data.cluster().isPresent()));
        // The syntax has every row but the predictors' own moments, and the means that lavaan adds for clusters.
        boolean randomPredictors = !own.table().exogenous().isEmpty() && !hasFixedPredictors();
        if (randomPredictors) {
            arguments.put("auto.var", "TRUE");
        }
        if (own.table().hasMeans() ? randomPredictors : data.cluster().isPresent()) {
            arguments.put("int.ov.free", "TRUE");
        }
        data.cluster().ifPresent(name -> arguments.put("cluster", Literals.string(name)));
        if (!own.table().ordered().isEmpty()) {
            arguments.put(
                    "ordered",
                    Literals.strings(
                            own.table().ordered().stream().map(names::of).toList()));
            arguments.put(
                    "parameterization", Literals.string(Words.of(own.table().parameterization())));
            arguments.put("conditional.x", Literals.logical(hasFixedPredictors()));
        }
        if (OrderedCaveats.hasMediator(own.table())) {
            arguments.put("optim.gradient", "\"numerical\"");
        }
        return arguments;
    }

    /** Fits each of the models that were compared, and tests those that are nested in the one before. */
    private void comparisons(List<ModelComparison> models) {
        out.append(models.isEmpty() ? "" : "\ncompared <- list()\ntests <- list()\n");
        for (ModelComparison model : models) {
            String own = "compared[[" + Literals.string(model.name()) + "]]";
            assign("rival", names.translated(model.syntax()));
            out.append(own + " <- " + invocation("lavaan::lavaan", "rival", arguments(model.fit())));
            out.append("confirm(\"chi-square\", lavaan::fitMeasures(" + own + ", \"chisq\"), "
                    + Literals.number(model.fit().measures().chisq()) + ", 1e-3)\n");
            if (model.test().isPresent()) {
                out.append("tests[[" + Literals.string(model.name()) + "]] <- lavaan::lavTestLRT(compared[["
                        + Literals.string(model.against().orElseThrow()) + "]], " + own + ")\n");
            }
        }
        List<String> measures = fit.scaledIndices().isPresent()
                ? List.of("chisq.scaled", "df", "cfi.scaled", "rmsea.scaled")
                : List.of("chisq", "df", "cfi", "rmsea", "aic", "bic");
        out.append(
                models.isEmpty()
                        ? ""
                        : "print(t(sapply(compared, lavaan::fitMeasures, " + Literals.strings(measures)
                                + ")))\nprint(tests)\n");
    }

    private void lavaan(String function, boolean sharesThresholds) {
        Map<String, String> arguments = arguments(fit);
        if (isResampledHere() || errors == StandardErrors.NONE) {
            arguments.put("se", "\"none\"");
        } else if (errors == StandardErrors.BOOTSTRAP) {
            bootstrap(arguments);
        } else if (errors == StandardErrors.STANDARD
                && (data.cluster().isPresent() || arguments.containsKey("information"))) {
            arguments.put("se", "\"standard\"");
        }
        out.append(data.crossingNote()).append(OrderedCaveats.notes(fit, data));
        call(function, arguments, Map.of("test", "\"none\"", "start", "fit"));
        if (sharesThresholds) {
            confirmSorted(
                    "estimates other than thresholds",
                    "estimates$free > 0 & estimates$op != \"|\"",
                    row -> fit.parameters().get(row).free()
                            && fit.table().rows().get(row).operator() != Operator.THRESHOLD);
        } else if (Double.isNaN(fit.measures().loglik())) {
            confirmSorted(
                    "estimates",
                    "estimates$free > 0",
                    row -> fit.parameters().get(row).free());
        } else {
            out.append("confirm(\"log-likelihood\", lavaan::fitMeasures(fit, \"logl\"), "
                    + Literals.number(fit.measures().loglik()) + ", 1e-6)\n");
        }
    }

    /** lavaan has no jackknife, and its bootstrap neither draws clusters nor centres anew. */
    private boolean isResampledHere() {
        return errors == StandardErrors.JACKKNIFE
                || (errors == StandardErrors.BOOTSTRAP
                        && (data.cluster().isPresent()
                                || data.isCentred()
                                || fit.stages().isPresent()));
    }

    private void bootstrap(Map<String, String> arguments) {
        seed();
        // lavaan refuses these names with the bootstrap, but takes their tests.
        if (arguments.remove("estimator", "\"MLR\"")) {
            arguments.put("test", "\"yuan.bentler.mplus\"");
            arguments.put("observed.information", "c(\"hessian\", \"hessian\")");
        } else if (arguments.remove("estimator", "\"MLM\"")) {
            arguments.put("test", "\"satorra.bentler\"");
        } else if (arguments.replace("estimator", "\"WLSMV\"", "\"DWLS\"")
                || arguments.replace("estimator", "\"ULSMV\"", "\"ULS\"")) {
            arguments.put("test", "\"scaled.shifted\"");
        }
        arguments.put("se", "\"bootstrap\"");
        arguments.put("bootstrap", Integer.toString(fit.estimation().draws()));
    }

    private void seed() {
        out.append("# R draws other samples, so its standard errors will be near RepModel's, not equal.\n");
        out.append("set.seed(" + Math.floorMod(provenance.seed().orElse(1), Integer.MAX_VALUE) + ")\n");
    }

    /** Writes the fit and, if the script resamples, the function that fits other rows, with these further arguments. */
    private void call(String function, Map<String, String> arguments, Map<String, String> inRefits) {
        out.append("fit <- " + invocation(function, "model", arguments));
        out.append("confirm(\"number of rows\", lavaan::lavInspect(fit, \"ntotal\"), "
                + fit.sample().n() + ", 0)\n");
        if (isResampledHere()) {
            Map<String, String> again = new LinkedHashMap<>(arguments);
            again.putAll(new TreeMap<>(inRefits));
            out.append("refit <- function(data) " + invocation(function, "model", again));
        }
    }

    private static String invocation(String function, String model, Map<String, String> arguments) {
        List<String> listed = new ArrayList<>(List.of(model));
        arguments.forEach((name, value) -> listed.add(name + " = " + value));
        return function + "(\n" + Literals.listed(listed) + "\n)\n";
    }

    private void confirmSorted(String what, String inR, IntPredicate here) {
        List<ParameterEstimate> estimates = fit.parameters();
        DoubleStream values = IntStream.range(0, fit.table().rows().size())
                .filter(here)
                .mapToDouble(row -> estimates.get(row).raw().estimate())
                .sorted();
        out.append("estimates <- lavaan::parTable(fit)\n");
        out.append("confirm(\"" + what + "\", sort(estimates$est[" + inR + "]), " + Literals.numbers(values)
                + ", 1e-3)\n");
    }

    private void sam(SamStages stages) {
        SamCall sam = new SamCall(fit, stages, provenance, names);
        Map<String, String> arguments = commonArguments();
        Fit measurement = stages.blocks().isEmpty()
                ? stages.structural()
                : stages.blocks().get(0).fit();
        arguments.put("missing", method(measurement).getOrDefault("missing", "\"listwise\""));
        StandardErrors asked = isResampledHere() ? StandardErrors.NONE : errors;
        if (fit.table().levelCount() > 1 || asked == StandardErrors.ROBUST) {
            data.cluster().ifPresent(name -> arguments.put("cluster", Literals.string(name)));
        }
        arguments.putAll(sam.arguments(asked));
        out.append(sam.preamble(asked));
        out.append(data.crossingNote());
        call(sam.function(), arguments, Map.of());
        if (sam.poolsWithinClusters() && hasFixedPredictors()) {
            out.append("""
message("With these level moments, RepModel pools a predictor's variance within clusters, and lavaan takes it over all rows.\\n",
        "So its standardized paths are near RepModel's, not equal.")
""");
        }
        if (sam.scalesAnOutcomeByItsVariance()) {
            out.append("""
message("RepModel estimates a predicted factor's residual variance, where lavaan keeps the 1 that set its scale.\\n",
        "So the paths differ under the global method or with constraints. With a first loading of 1 they agree.")
""");
        }
        if (sam.differsBetweenClusters()) {
            out.append("""
message("With these level moments, lavaan weights the variables that exist only between clusters in another way.\\n",
        "So the paths between clusters are near RepModel's, not equal.")
""");
            confirmSorted(
                    "paths within clusters",
                    "estimates$op == \"~\" & estimates$level == 1",
                    row -> isPath(row) && fit.table().level(row) == 1);
        } else {
            confirmSorted("paths", "estimates$op == \"~\"", this::isPath);
        }
    }

    private boolean isPath(int row) {
        return fit.table().rows().get(row).operator() == Operator.REGRESSION;
    }

    /** Writes what lavaan does not print: the resampled estimates, correlations on Fisher's z, and the contrasts. */
    private void inference(boolean correlations, String contrasts) {
        boolean analytic = errors != StandardErrors.NONE && errors != StandardErrors.BOOTSTRAP;
        if (!isResampledHere() && !(analytic && (correlations || !contrasts.isEmpty()))) {
            return;
        }
        out.append("\nlevel <- " + Literals.number(fit.estimation().level()) + "\n");
        out.append("fisher_z <- " + Literals.logical(fit.estimation().fisherZ()) + "\n");
        if (isResampledHere()) {
            out.append(
                    "cluster <- " + data.cluster().map(name -> "data$" + name).orElse("seq_len(nrow(data))") + "\n");
            out.append("group <- " + data.group().map(name -> "data$" + name).orElse("rep(1, nrow(data))") + "\n");
            out.append(Snippets.of("quantities")).append(Snippets.of("units"));
            if (errors == StandardErrors.JACKKNIFE) {
                out.append(Snippets.of("spread")).append(Snippets.of("jackknife"));
            } else {
                seed();
                out.append("draws <- " + fit.estimation().draws() + "\n").append(Snippets.of("bootstrap"));
            }
            out.append(Snippets.of("resampled"));
        } else {
            out.append(Snippets.of("correlations"));
            out.append(contrasts.isEmpty() ? "" : Snippets.of("quantities") + Snippets.of("delta"));
        }
        out.append(contrasts);
    }
}
