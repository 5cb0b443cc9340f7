package org.repmodel.bench.internal;

import static org.repmodel.bench.internal.Tables.header;
import static org.repmodel.bench.internal.Tables.row;
import static org.repmodel.bench.internal.Workload.REP;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.RepException;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.Scenario;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.ChiSquareTest;
import org.repmodel.api.result.Estimate;

/** Simulates how often intervals cover the truth, and how often tests reject a true hypothesis. */
final class Validity {
    private static final int STUDIES = 5000;
    private static final int BOOTSTRAP_DRAWS = 399;
    private static final List<Integer> SIZES = List.of(40, 75, 200);
    private static final List<Ratings> RATINGS = List.of(
            new Ratings(false, false), new Ratings(false, true), new Ratings(true, false), new Ratings(true, true));
    private static final Map<String, Double> TRUTH = Map.of("hc", 0.5, "ha", 0.3, "da", 0.4);
    private static final Design ACCURACY = Studies.design(Studies.ACCURACY, 2);
    private static final Design MODERATED = Studies.design(List.of("p1", "p2", "mod"), 2);

    private final Ratings ratings;
    private final int rows;
    private int failures;

    private Validity(Ratings ratings, int rows) {
        this.ratings = ratings;
        this.rows = rows;
    }

    static void run() {
        table("Standard | Robust | Bootstrap", Validity::coverage);
        table(
                "Likelihood ratio | Wald, raw | Wald, r | Robust: scaled difference | Wald, raw | Wald, r",
                Validity::groupTests);
        table("Standard | Robust", Validity::interactionTest);
    }

    private static void table(String titles, Function<Validity, List<String>> columns) {
        header("Ratings | Missing | N | " + titles + " | Failed fits");
        for (Ratings ratings : RATINGS) {
            for (int rows : SIZES) {
                Validity cell = new Validity(ratings, rows);
                String rates = String.join(" | ", columns.apply(cell));
                row(ratings.title(), String.valueOf(rows), rates, String.valueOf(cell.failures));
            }
        }
    }

    /** The share of the three main correlations' intervals that hold their true values. */
    private List<String> coverage() {
        Map<String, Double> truth = TRUTH.keySet().stream()
                .collect(Collectors.toMap(name -> name, name -> ratings.correlation(TRUTH.getOrDefault(name, 0.0))));
        ToDoubleFunction<Analysis> covered = analysis -> analysis.mainEffects().stream()
                .mapToDouble(effect -> covers(effect.standardized(), truth.getOrDefault(effect.name(), 0.0)) ? 1 : 0)
                .average()
                .orElseThrow();
        return Stream.of(StandardErrors.STANDARD, StandardErrors.ROBUST, StandardErrors.BOOTSTRAP)
                .flatMap(kind -> rates(scenario(ACCURACY), rows, ACCURACY, kind, List.of(covered)))
                .toList();
    }

    private static boolean covers(Estimate estimate, double truth) {
        return estimate.lower() <= truth && truth <= estimate.upper();
    }

    /** Two groups of N rows from one population: the test of equal main effects, and the tests of hearsay consensus. */
    private List<String> groupTests() {
        Grouping groups = Grouping.by("group").withGroups("a", "b");
        Scenario scenario = scenario(ACCURACY.toBuilder().grouping(groups).build());
        Design equal = ACCURACY.toBuilder()
                .grouping(groups.withEqualParameters("main"))
                .build();
        List<ToDoubleFunction<Analysis>> tests = List.of(
                analysis -> rejects(analysis.comparison().map(ChiSquareTest::p).orElse(Double.NaN)),
                analysis -> rejects(analysis.groupTests().stream()
                        .mapToDouble(test -> test.raw().p())
                        .findFirst()
                        .orElse(Double.NaN)),
                analysis -> rejects(analysis.groupTests().stream()
                        .mapToDouble(test -> test.standardized().p())
                        .findFirst()
                        .orElse(Double.NaN)));
        return Stream.of(StandardErrors.STANDARD, StandardErrors.ROBUST)
                .flatMap(kind -> rates(scenario, 2 * rows, equal, kind, tests))
                .toList();
    }

    /** The moderator is independent of the ratings. */
    private List<String> interactionTest() {
        Scenario scenario = Scenario.of(MODERATED).withEffect("hc_me", 0.5);
        ToDoubleFunction<Analysis> test =
                analysis -> rejects(analysis.effect("interaction").raw().p());
        return Stream.of(StandardErrors.STANDARD, StandardErrors.ROBUST)
                .flatMap(kind -> rates(scenario, rows, MODERATED, kind, List.of(test)))
                .toList();
    }

    private static double rejects(double p) {
        if (Double.isNaN(p)) {
            return Double.NaN;
        }
        return p < 0.05 ? 1 : 0;
    }

    private static Scenario scenario(Design design) {
        Scenario scenario = Scenario.of(design);
        for (Map.Entry<String, Double> effect : TRUTH.entrySet()) {
            scenario = scenario.withEffect(effect.getKey(), effect.getValue());
        }
        return scenario;
    }

    /** Returns each outcome's mean in percent, over the studies that give every outcome. The others count as failures. */
    private Stream<String> rates(
            Scenario scenario,
            int size,
            Design design,
            StandardErrors kind,
            List<ToDoubleFunction<Analysis>> outcomes) {
        FitOptions options = FitOptions.defaults()
                .withStandardErrors(kind)
                .withDraws(BOOTSTRAP_DRAWS)
                .withThreads(1);
        List<double[]> results = IntStream.range(0, STUDIES)
                .parallel()
                .mapToObj(study -> {
                    Dataset data =
                            ratings.record(REP.simulate(scenario, size, study), design, new SplittableRandom(study));
                    return attempt(data, design, options.withSeed(STUDIES + study));
                })
                .flatMap(Optional::stream)
                .map(analysis -> outcomes.stream()
                        .mapToDouble(outcome -> outcome.applyAsDouble(analysis))
                        .toArray())
                .filter(values -> Arrays.stream(values).noneMatch(Double::isNaN))
                .toList();
        failures += STUDIES - results.size();
        return IntStream.range(0, outcomes.size())
                .mapToDouble(i -> results.stream()
                        .mapToDouble(values -> values[i])
                        .average()
                        .orElse(Double.NaN))
                .mapToObj(rate -> String.format(Locale.ROOT, "%.1f", 100 * rate));
    }

    private static Optional<Analysis> attempt(Dataset data, Design design, FitOptions options) {
        try {
            return Optional.of(REP.fit(data, design, options));
        } catch (RepException refused) {
            return Optional.empty();
        }
    }
}
