package org.repmodel.common.shared.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitLevel;
import org.repmodel.api.estimation.Matrix;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.model.Operator;
import org.repmodel.api.report.DocumentOptions;
import org.repmodel.api.report.Numbers;
import org.repmodel.api.report.Precision;
import org.repmodel.api.report.Table;
import org.repmodel.api.report.Text;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.Estimation;
import org.repmodel.api.result.ModificationIndex;
import org.repmodel.api.result.ParameterEstimate;
import org.repmodel.api.result.RSquared;
import org.repmodel.common.shared.text.PValues;
import org.repmodel.common.shared.text.Phrases;

/** The tables of any fit's parameters and diagnostics. */
public final class ParameterTables {
    private static final int MOST_INDICES = 20;

    private ParameterTables() {}

    /** The kinds of parameter, in the order of the table. */
    private enum Part {
        LOADINGS("Loadings"),
        REGRESSIONS("Regressions"),
        COVARIANCES("Covariances"),
        INTERCEPTS("Means and intercepts"),
        THRESHOLDS("Thresholds"),
        VARIANCES("Variances"),
        SCALES("Scale factors"),
        DEFINITIONS("Defined parameters");

        private final String title;

        Part(String title) {
            this.title = title;
        }

        static Part of(ParameterEstimate row) {
            return switch (row.operator()) {
                case LOADING -> LOADINGS;
                case REGRESSION -> REGRESSIONS;
                case COVARIANCE -> row.lhs().equals(row.rhs()) ? VARIANCES : COVARIANCES;
                case INTERCEPT -> INTERCEPTS;
                case THRESHOLD -> THRESHOLDS;
                case SCALE -> SCALES;
                case DEFINITION -> DEFINITIONS;
            };
        }
    }

    /** Adds a table of every parameter for each level and group. */
    public static void addParameters(Fit fit, Text note, List<Table> tables) {
        for (int level : FitRow.levels(fit)) {
            List<FitRow> rows = Phrases.concat(
                    FitRow.at(fit, level), level == FitRow.levels(fit).size() ? FitRow.at(fit, 0) : List.of());
            List<Table> own = new ArrayList<>();
            addParameters(rows.stream().map(FitRow::estimate).toList(), fit.estimation(), note, own);
            String name = FitRow.levelName(fit, level);
            own.forEach(table -> tables.add(name.isEmpty() ? table : table.about(name)));
        }
    }

    /** Adds a table of these parameters for each group. */
    private static void addParameters(
            List<ParameterEstimate> parameters, Estimation estimation, Text note, List<Table> tables) {
        double level = estimation.level();
        Map<String, List<ParameterEstimate>> byGroup = new LinkedHashMap<>();
        for (ParameterEstimate row : parameters) {
            byGroup.computeIfAbsent(row.group().orElse(""), group -> new ArrayList<>())
                    .add(row);
        }
        Precision precision =
                Precision.of(3, parameters.stream().map(ParameterEstimate::raw).toList());
        byGroup.forEach((group, rows) -> {
            String ungrouped = byGroup.size() > 1 ? "Parameters across the groups" : "Parameters";
            Table.Builder table = Table.titled(
                            group.isEmpty() ? ungrouped : Text.of("Parameters: {}", Text.name(group)))
                    .words("Parameter")
                    .spanner("Raw")
                    .numbers("Estimate", "*SE*", Phrases.ci(level), "*p*")
                    .spanner("Standardized")
                    .numbers("Estimate", Phrases.ci(level), "*p*");
            for (Part part : Part.values()) {
                List<ParameterEstimate> own =
                        rows.stream().filter(row -> Part.of(row) == part).toList();
                if (!own.isEmpty()) {
                    table.section(part.title);
                }
                own.forEach(row -> addRow(table, row, precision, PValues.of(estimation)));
            }
            table.note(note)
                    .note("Labels are in parentheses; rows with one label are held equal.")
                    .note("The variances and covariances of predicted variables are those of their residuals.")
                    .addTo(tables);
        });
    }

    private static void addRow(Table.Builder table, ParameterEstimate row, Precision precision, PValues p) {
        Estimate raw = row.raw();
        Estimate standardized = row.standardized();
        boolean fixed =
                raw.se() == 0 || (!row.free() && row.operator() != Operator.DEFINITION && Double.isNaN(raw.se()));
        boolean tested = !fixed && !Double.isNaN(raw.se());
        boolean labelled = !row.label().isEmpty() && row.operator() != Operator.DEFINITION;
        table.row(
                formula(row.lhs(), row.operator(), row.rhs()).plus(labelled ? " (" + row.label() + ")" : ""),
                precision.format(raw.estimate()),
                fixed ? Text.of("fixed") : tested ? precision.format(raw.se()) : Text.EMPTY,
                tested ? precision.interval(raw) : Text.EMPTY,
                tested ? p.cell(raw.p()) : Text.EMPTY,
                Precision.TWO.format(standardized.estimate()),
                standardized.se() > 1e-12 ? Precision.TWO.interval(standardized) : Text.EMPTY,
                standardized.se() > 1e-12 ? p.cell(standardized.p()) : Text.EMPTY);
    }

    public static Text formula(String lhs, Operator operator, String rhs) {
        return operator == Operator.INTERCEPT
                ? Text.of("{} ~ 1", Text.name(lhs))
                : Text.of("{} {} {}", Text.name(lhs), operator.symbol(), Text.name(rhs));
    }

    public static void addRSquared(Fit fit, List<Table> tables) {
        if (fit.levels().isEmpty()) {
            addRSquared("Explained variance", fit.rSquared(), tables);
        }
        for (FitLevel level : fit.levels()) {
            addRSquared("Explained variance " + FitRow.levelName(fit, level.number()), level.rSquared(), tables);
        }
    }

    private static void addRSquared(String title, List<RSquared> values, List<Table> tables) {
        Map<String, Map<String, Text>> byVariable = new LinkedHashMap<>();
        Set<String> groups = new LinkedHashSet<>();
        for (RSquared value : values) {
            groups.add(value.group().orElse(""));
            byVariable
                    .computeIfAbsent(value.variable(), variable -> new HashMap<>())
                    .put(value.group().orElse(""), Numbers.bounded(value.value(), 3));
        }
        Table.Builder table = Table.titled(title).words("Variable");
        groups.forEach(group -> table.spanner(Phrases.heading(group)).numbers("*R*²"));
        byVariable.forEach((variable, cells) -> table.cells(Phrases.row(
                Text.name(variable),
                groups.stream()
                        .map(group -> cells.getOrDefault(group, Text.EMPTY))
                        .toList())));
        table.addTo(tables);
    }

    /** Adds the residuals and the modification indices, as far as they were asked for. */
    public static void addDiagnostics(Fit fit, DocumentOptions options, List<Table> tables) {
        if (options.residuals()) {
            for (int group = 0; group < fit.table().groupCount(); group++) {
                Text name = fit.table().groups().isEmpty()
                        ? Text.EMPTY
                        : Text.name(fit.table().groups().get(group));
                if (fit.levels().isEmpty()) {
                    addResiduals(
                            Text.join(
                                    ": ",
                                    List.of(
                                            fit.table().ordered().isEmpty() ? "Residuals" : "Polychoric residuals",
                                            name)),
                            fit.unrestricted(group),
                            fit.implied(group),
                            fit.table().hasMeans()
                                    && fit.table().ordered().size()
                                            < fit.table().observed().size(),
                            fit.table().ordered().isEmpty()
                                            || fit.table().given().isEmpty()
                                    ? ""
                                    : "They include what the predictors explain. Given those, an ordered variable’s response has the variance 1.",
                            tables);
                }
                for (FitLevel level : fit.levels()) {
                    addResiduals(
                            Text.join(": ", List.of("Residuals " + FitRow.levelName(fit, level.number()), name)),
                            level.unrestricted(group),
                            level.implied(group),
                            true,
                            "",
                            tables);
                }
            }
        }
        if (options.modificationIndices()) {
            addIndices(fit.modificationIndices(), options.allParameters(), tables);
        }
    }

    private static void addIndices(List<ModificationIndex> indices, boolean all, List<Table> tables) {
        Table.Builder table =
                Table.titled("Modification indices").words("Parameter", "Group").numbers("Index", "Expected change");
        int shown = all ? indices.size() : Math.min(MOST_INDICES, indices.size());
        for (ModificationIndex index : indices.subList(0, shown)) {
            table.row(
                    formula(index.lhs(), index.operator(), index.rhs()),
                    Text.name(index.group().orElse("")),
                    Numbers.fixed(index.index(), 2),
                    Numbers.fixed(index.expectedChange(), 3));
        }
        if (indices.isEmpty()) {
            table.row("None for this model and estimator");
        }
        table.note("An index is the expected fall in χ² if that parameter alone is freed.");
        if (shown < indices.size()) {
            table.note("These are the largest {} of {}.", shown, Numbers.count(indices.size()));
        }
        table.addTo(tables);
    }

    private static void addResiduals(
            Text title,
            Optional<Moments> unrestricted,
            Moments implied,
            boolean hasMeans,
            String note,
            List<Table> tables) {
        Table.Builder table = Table.titled(title).words("Variable");
        if (unrestricted.isEmpty()) {
            table.row("None: the data do not determine the unrestricted moments")
                    .addTo(tables);
            return;
        }
        Moments observed = unrestricted.get();

        List<String> names = implied.variables();
        names.forEach(name -> table.numbers(Text.name(name)));
        double[] sds = names.stream()
                .mapToDouble(name -> Math.sqrt(Math.abs(observed.covariances().get(name, name))))
                .toArray();
        double smallest = Arrays.stream(sds).min().orElse(1);
        Precision precision = Precision.showing(3, smallest * smallest / 100);
        List<Text> means = Phrases.row("(Mean)");
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            List<Text> cells = Phrases.row(Text.name(name));
            for (int j = 0; j <= i; j++) {
                double residual = observed.covariances().get(name, names.get(j))
                        - implied.covariances().get(i, j);
                cells.add(precision.format(withoutNoise(residual, sds[i] * sds[j])));
            }
            table.cells(cells);
            double residual = observed.means().get(observed.variables().indexOf(name))
                    - implied.means().get(i);
            means.add(precision.format(withoutNoise(residual, sds[i])));
        }
        if (hasMeans) {
            table.cells(means);
        }
        table.note("Observed covariances less those that the model implies.")
                .note(note)
                .addTo(tables);
    }

    /** A moment that the model reproduces is off by as much as the search left, which small units would show. */
    private static double withoutNoise(double residual, double unit) {
        return Math.abs(residual) < 1e-6 * unit ? 0 : residual;
    }

    /** Starts the table of a matrix. */
    public static Table.Builder matrix(Object title, String stub, Matrix matrix) {
        Table.Builder table = Table.titled(title).words(stub);
        matrix.columnNames().forEach(name -> table.numbers(Text.name(name)));
        double largest = Arrays.stream(matrix.toArray())
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(1);
        Precision precision = Precision.showing(3, largest / 100);
        for (int i = 0; i < matrix.rowNames().size(); i++) {
            List<Text> cells = Phrases.row(Text.name(matrix.rowNames().get(i)));
            for (int j = 0; j < matrix.columnNames().size(); j++) {
                cells.add(precision.format(matrix.get(i, j)));
            }
            table.cells(cells);
        }
        return table;
    }
}
