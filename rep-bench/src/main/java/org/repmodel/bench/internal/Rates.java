package org.repmodel.bench.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.RepException;
import org.repmodel.api.result.Estimate;

/**
 * The means of some outcomes over simulated studies.
 *
 * @param failures the studies that were refused or lacked an outcome, and are left out
 */
record Rates(List<Double> means, int failures) {
    /** Runs the studies, whose numbers are their seeds. */
    static Rates of(int studies, IntFunction<double[]> outcomes) {
        List<double[]> results = IntStream.range(0, studies)
                .parallel()
                .mapToObj(study -> attempt(outcomes, study))
                .filter(values -> Arrays.stream(values).noneMatch(Double::isNaN))
                .toList();
        List<Double> means = IntStream.range(0, results.get(0).length)
                .mapToObj(k -> results.stream()
                        .mapToDouble(values -> values[k])
                        .average()
                        .orElseThrow())
                .toList();
        return new Rates(means, studies - results.size());
    }

    private static double[] attempt(IntFunction<double[]> outcomes, int study) {
        try {
            return outcomes.apply(study);
        } catch (RepException refused) {
            return new double[] {Double.NaN};
        }
    }

    static double covers(Estimate estimate, double truth) {
        return Double.isNaN(estimate.se()) ? Double.NaN : share(estimate.lower() <= truth && truth <= estimate.upper());
    }

    static double rejects(double p) {
        return Double.isNaN(p) ? Double.NaN : share(p < 0.05);
    }

    static double share(boolean happened) {
        return happened ? 1 : 0;
    }

    /** Returns these outcomes, and then others. */
    Rates and(Rates more) {
        return new Rates(Stream.concat(means.stream(), more.means.stream()).toList(), failures + more.failures);
    }

    String percent(int outcome) {
        return String.format(Locale.ROOT, "%.1f", 100 * means.get(outcome));
    }

    /** Returns a table's cells: each outcome, then the failures. */
    String cells() {
        return IntStream.range(0, means.size()).mapToObj(this::percent).collect(Collectors.joining(" | ")) + " | "
                + failures;
    }

    /** Returns a table's cells: each outcome with another method's in brackets, then the failures of both. */
    String cellsBeside(Rates other) {
        return IntStream.range(0, means.size())
                        .mapToObj(k -> percent(k) + " (" + other.percent(k) + ")")
                        .collect(Collectors.joining(" | "))
                + " | " + (failures + other.failures);
    }
}
