package org.repmodel.report.internal.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Operator;
import org.repmodel.api.report.Chart;
import org.repmodel.api.report.IntervalPlot;
import org.repmodel.api.report.Numbers;
import org.repmodel.api.report.Precision;
import org.repmodel.api.report.Text;
import org.repmodel.api.result.ParameterEstimate;

/** What a general model is about, in sentences and a figure: its regressions and defined parameters, or its factors. */
final class PathSummary {
    private static final int MOST_TOLD = 12;
    private static final int MOST_PLOTTED = 80;

    private final Fit fit;
    private final double level;

    PathSummary(Fit fit) {
        this.fit = fit;
        this.level = fit.estimation().level();
    }

    private List<ParameterEstimate> rows(Operator operator) {
        return fit.parameters().stream()
                .filter(row -> row.operator() == operator)
                .toList();
    }

    /** Returns the free regressions; without any, the covariances of factors, or else of all variables. */
    private List<ParameterEstimate> relations() {
        List<ParameterEstimate> regressions = rows(Operator.REGRESSION).stream()
                .filter(ParameterEstimate::free)
                .toList();
        List<String> latent = fit.table().latent();
        return !regressions.isEmpty()
                ? regressions
                : rows(Operator.COVARIANCE).stream()
                        .filter(row -> row.free() && !row.lhs().equals(row.rhs()))
                        .filter(row -> latent.isEmpty() || (latent.contains(row.lhs()) && latent.contains(row.rhs())))
                        .toList();
    }

    List<Text> sentences() {
        List<Text> sentences = new ArrayList<>();
        double[] loadings = rows(Operator.LOADING).stream()
                .mapToDouble(row -> row.standardized().estimate())
                .filter(Double::isFinite)
                .toArray();
        // A growth model fixes every loading, and their range says nothing.
        if (loadings.length > 0 && rows(Operator.LOADING).stream().anyMatch(ParameterEstimate::free)) {
            sentences.add(Text.of("The standardized loadings were {}.", Phrases.range(loadings, Precision.BOUNDED)));
        }
        for (List<ParameterEstimate> rows : List.of(relations(), rows(Operator.DEFINITION))) {
            if (rows.size() <= MOST_TOLD) {
                byName(rows).values().forEach(same -> sentences.add(sentence(same)));
                continue;
            }
            long tested =
                    rows.stream().filter(row -> !Double.isNaN(row.raw().p())).count();
            long significant = rows.stream()
                    .filter(row -> Verdict.of(row.raw(), level).isSignificant())
                    .count();
            Operator operator = rows.get(0).operator();
            String noun = operator == Operator.REGRESSION
                    ? "paths"
                    : operator == Operator.COVARIANCE ? "covariances" : "defined parameters";
            if (tested > 0) {
                sentences.add(Text.of(
                        "Of the {} {} tested, {} significant.",
                        tested,
                        noun,
                        significant == 0 ? "none was" : significant == 1 ? "1 was" : significant + " were"));
            }
        }
        return sentences;
    }

    /** Returns the rows of each parameter, one for each group. */
    private static Map<String, List<ParameterEstimate>> byName(List<ParameterEstimate> rows) {
        return rows.stream().collect(Collectors.groupingBy(PathSummary::name, LinkedHashMap::new, Collectors.toList()));
    }

    private Text sentence(List<ParameterEstimate> same) {
        ParameterEstimate row = same.get(0);
        boolean path = row.operator() == Operator.REGRESSION;
        boolean covariance = row.operator() == Operator.COVARIANCE;
        Text subject = path
                ? Text.of("The path from {} to {}", row.rhs(), row.lhs())
                : covariance
                        ? Text.of("The covariance of {} and {}", row.lhs(), row.rhs())
                        : Text.of("The defined parameter {}", row.lhs());
        return Text.of(
                "{} {}.",
                subject,
                Verdict.predicate(same.stream().map(this::verdict).toList()));
    }

    private Verdict.Case verdict(ParameterEstimate row) {
        boolean path = row.operator() == Operator.REGRESSION;
        boolean covariance = row.operator() == Operator.COVARIANCE;
        double standardized = row.standardized().estimate();
        Text statistics = Phrases.statistics(
                Phrases.estimate(
                        path ? "*b*" : covariance ? "cov" : "estimate",
                        row.raw(),
                        Precision.of(2, List.of(row.raw())),
                        level),
                Double.isNaN(standardized) || !(path || covariance)
                        ? Text.EMPTY
                        : Text.of(path ? "β = {}" : "*r* = {}", Numbers.r(standardized)));
        Text where =
                row.group().map(group -> Text.of("in {}", Phrases.group(group))).orElse(Text.EMPTY);
        return new Verdict.Case(Verdict.of(row.raw(), level), where, statistics);
    }

    void addChart(List<Chart> charts) {
        List<ParameterEstimate> loadings = rows(Operator.LOADING);
        List<ParameterEstimate> relations = relations();
        if (relations.size() > MOST_PLOTTED) {
            return;
        }
        boolean withLoadings = relations.size() + loadings.size() <= MOST_PLOTTED;
        if (relations.isEmpty() && (loadings.isEmpty() || !withLoadings)) {
            return;
        }
        List<IntervalPlot.Row> plot = new ArrayList<>();
        addRows(
                plot,
                !relations.isEmpty() && relations.get(0).operator() == Operator.REGRESSION
                        ? "Regressions"
                        : "Correlations",
                relations);
        addRows(plot, "Loadings", withLoadings ? loadings : List.of());

        Text note = fit.estimation().standardErrors() == StandardErrors.NONE
                ? Text.of("No intervals were computed.")
                : Phrases.barsNote(level);
        charts.add(Chart.of(
                "estimates",
                "Standardized estimates",
                note,
                IntervalPlot.of(
                        Text.of("Standardized estimate"),
                        Text.of("Estimate [{}]", Phrases.ci(level)),
                        Precision.BOUNDED,
                        plot)));
    }

    private static void addRows(List<IntervalPlot.Row> plot, String heading, List<ParameterEstimate> rows) {
        byName(rows)
                .forEach((name, same) -> same.forEach(row -> plot.add(new IntervalPlot.Row(
                        Text.plain(heading),
                        Text.plain(name),
                        Text.name(row.group().orElse("")),
                        row.standardized()))));
    }

    private static String name(ParameterEstimate row) {
        return switch (row.operator()) {
            case LOADING -> row.lhs() + " → " + row.rhs();
            case REGRESSION -> row.rhs() + " → " + row.lhs();
            default -> row.lhs() + " with " + row.rhs();
        };
    }
}
