package org.repmodel.bench.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Contrast;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.Scenario;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.ChiSquareTest;

/**
 * How well the intervals and tests of a reputation model hold their level, for one kind of ratings and one size.
 *
 * @param studies for the interaction; a study of correlations has three of them, so half as many are as precise
 */
record FitValidity(Ratings ratings, Sampling sampling, int studies) {
    private static final int BOOTSTRAP_DRAWS = 399;
    private static final List<String> EFFECTS = List.of("hc", "ha", "da");
    private static final List<Double> TRUTH = List.of(0.5, 0.3, 0.4);
    private static final Design ACCURACY = Studies.design(Studies.ACCURACY, 2);
    private static final Design MODERATED = Studies.design(List.of("p1", "p2", "mod"), 2);
    private static final Grouping TWO = Grouping.by("group").withGroups("a", "b");
    private static final Grouping THREE = Grouping.by("group").withGroups("a", "b", "c");

    /** Returns the correlations' coverage, and the false positives for two groups, three groups and an interaction. */
    Rates levels(StandardErrors kind) {
        double[] truth = truth();
        // Free groups are separate problems, so a study of three holds three studies of one and three of two.
        Rates groups = rates(scenario(THREE), sampling.options(kind), analysis -> new double[] {
            coverage(analysis, truth),
            overEffects(name ->
                    (rejects(analysis, name, 0, 1) + rejects(analysis, name, 0, 2) + rejects(analysis, name, 1, 2))
                            / 3),
            overEffects(name -> rejects(analysis, name, 0, 1, 2))
        });
        return groups.and(interaction(kind, 0));
    }

    /** Returns the power to find a correlation of .3, one group's .6 against the others' .3, and an interaction of .25. */
    Rates power(StandardErrors kind) {
        Scenario scenario = scenario(THREE).withEffect("hc", 0.6, 0.3, 0.3);
        Rates groups = rates(scenario, sampling.options(kind), analysis -> new double[] {
            Rates.rejects(analysis.effect("hc", "b").standardized().p()),
            rejects(analysis, "hc", 0, 1),
            rejects(analysis, "hc", 0, 1, 2)
        });
        return groups.and(interaction(kind, 0.25));
    }

    /** Returns the coverage of robust and of bootstrap intervals, and the false positives of the two tests of deviances. */
    Rates alternatives() {
        double[] truth = truth();
        Function<Analysis, double[]> coverage = analysis -> new double[] {coverage(analysis, truth)};
        Function<Analysis, double[]> comparison = analysis -> new double[] {
            Rates.rejects(analysis.comparison().map(ChiSquareTest::p).orElse(Double.NaN))
        };
        Scenario equal = scenario(TWO.withEqualParameters("main"));
        return rates(scenario(Grouping.NONE), sampling.options(StandardErrors.ROBUST), coverage)
                .and(rates(
                        scenario(Grouping.NONE),
                        sampling.options(StandardErrors.BOOTSTRAP).withDraws(BOOTSTRAP_DRAWS),
                        coverage))
                .and(rates(equal, sampling.options(StandardErrors.STANDARD), comparison))
                .and(rates(equal, sampling.options(StandardErrors.ROBUST), comparison));
    }

    /** Returns how often one group's ratings are called non-normal. */
    Rates warnings() {
        return rates(scenario(Grouping.NONE), sampling.options(StandardErrors.STANDARD), analysis -> new double[] {
            Rates.share(analysis.warnings().stream()
                    .anyMatch(warning -> warning.code().equals("non-normal")))
        });
    }

    private double[] truth() {
        return TRUTH.stream().mapToDouble(ratings::correlation).toArray();
    }

    private Rates interaction(StandardErrors kind, double size) {
        Scenario scenario = Scenario.of(MODERATED).withEffect("hc_me", 0.5).withEffect("interaction", size);
        return rates(scenario, sampling.options(kind), analysis ->
                new double[] {Rates.rejects(analysis.effect("interaction").raw().p())});
    }

    private static double coverage(Analysis analysis, double[] truth) {
        return analysis.mainEffects().stream()
                .mapToDouble(effect -> Rates.covers(effect.standardized(), truth[EFFECTS.indexOf(effect.name())]))
                .average()
                .orElseThrow();
    }

    private static double overEffects(ToDoubleFunction<String> outcome) {
        return EFFECTS.stream().mapToDouble(outcome).average().orElseThrow();
    }

    private static double rejects(Analysis analysis, String effect, int... groups) {
        List<Contrast> correlations = Arrays.stream(groups)
                .mapToObj(group -> Contrast.standardized(effect, group))
                .toList();
        return Rates.rejects(analysis.fit()
                .inference()
                .orElseThrow()
                .testEqual(correlations)
                .test()
                .p());
    }

    private static Scenario scenario(Grouping grouping) {
        Scenario scenario = Scenario.of(ACCURACY.toBuilder().grouping(grouping).build());
        for (int k = 0; k < EFFECTS.size(); k++) {
            scenario = scenario.withEffect(EFFECTS.get(k), TRUTH.get(k));
        }
        return scenario;
    }

    private Rates rates(Scenario scenario, FitOptions options, Function<Analysis, double[]> outcomes) {
        return Rates.of(scenario.design().equals(MODERATED) ? studies : studies / 2, study -> {
            SplittableRandom random = new SplittableRandom(study);
            Dataset data = ratings.record(sampling.draw(scenario, random), scenario.design(), random);
            return outcomes.apply(Workload.REP.fit(data, scenario.design(), options.withSeed(random.nextLong())));
        });
    }
}
