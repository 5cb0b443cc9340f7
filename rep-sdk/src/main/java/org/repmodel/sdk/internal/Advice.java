package org.repmodel.sdk.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.repmodel.api.Message;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.Source;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.option.EstimationOptions;
import org.repmodel.api.option.OrderedOptions;
import org.repmodel.api.result.Sample;
import org.repmodel.api.shared.Joined;
import org.repmodel.api.shared.Names;
import org.repmodel.numerics.shared.Distributions;

/** Warns when the chosen standard errors do not hold their level on the data at hand. See docs/validity.md. */
public final class Advice {
    /** With fewer rows in a group, standard intervals and tests fall short of their level even on normal ratings. */
    private static final int SMALL = 75;
    /** The jackknife has been shown to hold its level from this many. */
    private static final int SMALL_FOR_JACKKNIFE = 20;

    /** The same two for ordered items. */
    private static final int SMALL_ORDERED = 200;

    private static final int SMALL_ORDERED_FOR_JACKKNIFE = 100;

    private static final int FEW_CATEGORIES = 5;
    private static final double SKEWED = 0.6;
    private static final double HEAVY_TAILED = 1.5;
    /** The share of normal data sets in which some column may seem skewed, or seem heavy-tailed. */
    private static final double FALSE_ALARMS = 0.002;

    /** A joined file with fewer rows is a list of conditions or codes, and not a sample of people. */
    private static final int LEAST_SHARED = 10;
    /** The rows of the data for each that they use of a joined file, from which the errors are noticeably too small. */
    private static final double OFTEN_SHARED = 1.2;

    private Advice() {}

    /** Returns the warnings about a fit to these rows. */
    public static List<Warning> of(Fit fit, Dataset data) {
        return of(fit, data, fit.stages().isEmpty() && fit.table().levelCount() == 1);
    }

    /** Does the same, given whether the model could be fitted to ordered items. */
    static List<Warning> of(Fit fit, Dataset data, boolean mayBeOrdered) {
        StandardErrors kind = fit.estimation().standardErrors();
        List<Warning> warnings = new ArrayList<>(of(fit));
        if (kind == StandardErrors.STANDARD || kind == StandardErrors.TWOSTEP) {
            nonNormal(fit, data, mayBeOrdered).ifPresent(warnings::add);
        }
        if (fit.clusters().isEmpty()) {
            data.source().joined().stream()
                    .flatMap(file -> sharedRows(file).stream())
                    .forEach(warnings::add);
        }
        return warnings;
    }

    /** Warns where a join gave one person's answers to several rows, as a self-report to each informant's. */
    private static Optional<Warning> sharedRows(Source file) {
        int matched = Integer.parseInt(file.details().getOrDefault("rows_matched", "0"));
        int used = Integer.parseInt(file.details().getOrDefault("rows_used", "0"));
        if (used < LEAST_SHARED || matched < OFTEN_SHARED * used) {
            return Optional.empty();
        }
        String key = String.join(",", Joined.split(file.details().getOrDefault("by_data", ""), ','));
        return Optional.of(new Warning(
                "repeated-rows",
                Message.of(
                        matched + " rows share " + used + " rows of " + file.name()
                                + ". If those are people or teams, the rows are not independent, so the intervals are"
                                + " too narrow and the p values too small. Add ",
                        EstimationOptions.CLUSTER.set(key),
                        ".")));
    }

    private static List<Warning> of(Fit fit) {
        boolean jackknife = fit.estimation().standardErrors() == StandardErrors.JACKKNIFE;
        boolean ordered = !fit.table().ordered().isEmpty();
        int forOthers = ordered ? SMALL_ORDERED : SMALL;
        int forJackknife = ordered ? SMALL_ORDERED_FOR_JACKKNIFE : SMALL_FOR_JACKKNIFE;
        int least = jackknife ? forJackknife : forOthers;
        Sample sample = fit.sample();
        List<String> small = sample.groups().stream()
                .filter(group -> group.n() < least)
                .map(group -> group.n() + " in '" + group.name() + "'")
                .toList();
        if (sample.n() >= least && small.isEmpty()) {
            return List.of();
        }
        int fewest = sample.groups().stream().mapToInt(Sample.Group::n).min().orElse(sample.n());
        Message remedy = fewest >= forJackknife
                ? remedy()
                : Message.of(
                        EstimationOptions.SE.set(StandardErrors.JACKKNIFE),
                        " does better, but is known to be accurate only from " + forJackknife + " rows.");
        return List.of(new Warning(
                "small-sample",
                Message.of(
                        "The sample is small (rows: " + (small.isEmpty() ? sample.n() : Names.list(small))
                                + "). With fewer than " + least + " rows, ",
                        (jackknife
                                ? "even the jackknife's intervals may be too narrow."
                                : Message.of(
                                        "intervals tend to be too narrow and tests to reject too often. ", remedy)))));
    }

    private static Message remedy() {
        return Message.of(EstimationOptions.SE.set(StandardErrors.JACKKNIFE), " mends that.");
    }

    private static Optional<Warning> nonNormal(Fit fit, Dataset data, boolean mayBeOrdered) {
        List<String> columns = outcomes(fit.table()).stream().filter(data::has).toList();
        double critical = Distributions.criticalZ(1 - FALSE_ALARMS / Math.max(1, columns.size()));
        int[] groups = RowGroups.of(fit, data);
        List<String> found = new ArrayList<>();
        for (String name : columns) {
            Shape shape = Shape.of(data.column(name), groups, fit.table().groupCount());
            if (Math.abs(shape.skewness()) > SKEWED && Math.abs(shape.skewnessZ()) > critical) {
                found.add(String.format(Locale.ROOT, "'%s' (skewness %.1f)", name, shape.skewness()));
            } else if (shape.excessKurtosis() > HEAVY_TAILED && shape.kurtosisZ() > critical) {
                found.add(String.format(Locale.ROOT, "'%s' (excess kurtosis %.1f)", name, shape.excessKurtosis()));
            }
        }
        if (found.isEmpty()) {
            return Optional.empty();
        }
        String shown = found.size() > 3
                ? Names.list(found.subList(0, 3)) + " and " + (found.size() - 3) + " more"
                : Names.list(found);
        return Optional.of(new Warning(
                "non-normal",
                Message.of(
                        "Some columns are far from normal: " + shown
                                + ". These intervals then tend to be too narrow and tests to reject too often, however many rows there are. ",
                        remedy(),
                        mayBeOrdered ? asOrdered(columns, data) : "")));
    }

    private static Message asOrdered(List<String> columns, Dataset data) {
        List<String> items = columns.stream()
                .filter(name -> hasFewCategories(data.column(name)))
                .toList();
        return items.isEmpty()
                ? Message.of()
                : Message.of(
                        " Answers in five or fewer categories also shrink correlations. To fit them as categories, use ",
                        OrderedOptions.ORDERED.set(items.size() == columns.size() ? List.of("all") : items),
                        ".");
    }

    private static boolean hasFewCategories(Column column) {
        double[] values = IntStream.range(0, column.size())
                .mapToDouble(column::number)
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .limit(FEW_CATEGORIES + 1)
                .toArray();
        return values.length <= FEW_CATEGORIES && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    /** A predictor's distribution does not matter: it may well be a dummy, or a product. */
    private static List<String> outcomes(ParameterTable table) {
        Set<String> predictors = new HashSet<>(table.exogenous());
        Set<String> predicted = new HashSet<>();
        for (Parameter row : table.rows()) {
            if (row.operator() == Operator.REGRESSION) {
                predictors.add(row.rhs());
                predicted.add(row.lhs());
            } else if (row.operator() == Operator.LOADING) {
                predicted.add(row.rhs());
            }
        }
        return table.observed().stream()
                .filter(name -> predicted.contains(name) || !predictors.contains(name))
                .toList();
    }
}
