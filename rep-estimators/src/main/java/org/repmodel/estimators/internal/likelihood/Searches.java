package org.repmodel.estimators.internal.likelihood;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.Warning;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.StartingValues;
import org.repmodel.numerics.shared.Minimiser;
import org.repmodel.numerics.shared.NewtonSearch;

/** Searches for the maximum from one start after another, and keeps the best. It serves one fit. */
final class Searches {
    private static final int SCATTERED_STARTS = 12;
    private static final double SAME_VALUE = 1e-6;
    /** Searches that run off to infinity are common from odd starts. One goes on past this only while it leads. */
    private static final int TRIAL_STEPS = 80;

    private static final int MOST_CROSSINGS = 3;
    /** A search that did not converge is worth notice if it beat the estimates by this much in χ². */
    private static final double NOTABLE_GAIN = 1;

    private final CompiledModel model;
    private final Likelihood likelihood;
    private final Minimiser optimiser;
    private final Starts starts;
    private final BooleanSupplier isIdentified;

    /** The best maximum, and its −log L. */
    private double @Nullable [] best;

    private double least = Double.POSITIVE_INFINITY;
    /** The best point that any search reached, a maximum or not, and its −log L. */
    private double[] leader;

    private double lowestReached;
    private final boolean firstConverged;

    /** Runs the search from the usual start; {@code isIdentified} judges the likelihood's last evaluation. */
    Searches(
            CompiledModel model,
            Likelihood likelihood,
            Minimiser optimiser,
            Starts starts,
            BooleanSupplier isIdentified) {
        this.model = model;
        this.likelihood = likelihood;
        this.optimiser = optimiser;
        this.starts = starts;
        this.isIdentified = isIdentified;
        leader = starts.usual(1);
        firstConverged = optimiser.minimise(likelihood, leader, NewtonSearch.PRECISE);
        lowestReached = optimiser.minimum();
        if (firstConverged && isIdentified.getAsBoolean()) {
            best = leader;
            least = lowestReached;
        }
    }

    Optional<double[]> best() {
        return Optional.ofNullable(best);
    }

    double[] leader() {
        return leader;
    }

    boolean firstConverged() {
        return firstConverged;
    }

    /** Returns whether there is no maximum yet, or one with a negative variance, or a search that ran past it. */
    boolean inDoubt() {
        double[] theta = best;
        return theta == null
                || gain() > NOTABLE_GAIN
                || IntStream.range(0, theta.length)
                        .anyMatch(i ->
                                theta[i] <= 0 && model.entry(model.rowOf(i)).isVariance());
    }

    private double gain() {
        return 2 * (least - lowestReached);
    }

    void scatter() {
        for (int attempt = 0; attempt < SCATTERED_STARTS; attempt++) {
            search(attempt == 0 ? starts.usual(0) : starts.scattered(attempt, attempt > SCATTERED_STARTS / 3));
        }
    }

    /** Tries each factor as another of the things that it could stand for, unless the solution is proper and fits well. */
    void anchor(Anchors anchors, boolean improperToo) {
        likelihood.value(leader);
        double[] residuals = anchors.residuals(likelihood);
        if (!inDoubt() && Arrays.stream(residuals).allMatch(residual -> residual == 0)) {
            return;
        }
        Map<Integer, StartingValues.Anchor> adopted = Map.of();
        // Factors can be trapped together, so that one is freed only once another is.
        for (int round = 0;
                round < Math.min(2, model.table().latent().size()) && (round == 0 || !adopted.isEmpty());
                round++) {
            for (Map<Integer, StartingValues.Anchor> single : anchors.singles(residuals, improperToo)) {
                Map<Integer, StartingValues.Anchor> tried = new HashMap<>(adopted);
                tried.putAll(single);
                adopted = searchAndCross(anchors, tried, improperToo && inDoubt()) ? tried : adopted;
            }
        }
        if (improperToo && inDoubt()) {
            anchors.combinations().forEach(combination -> searchAndCross(anchors, combination, true));
        }
    }

    /** Searches from these anchors and, if that runs off, from the other side. Returns whether it found a better point. */
    private boolean searchAndCross(Anchors anchors, Map<Integer, StartingValues.Anchor> from, boolean cross) {
        double bestBefore = least;
        double leaderBefore = lowestReached;
        boolean converged = search(starts.anchored(1, from));
        // A search that ends far behind the best maximum is not worth following.
        for (int crossing = 0;
                cross && !converged && crossing < MOST_CROSSINGS && optimiser.minimum() < least + NOTABLE_GAIN;
                crossing++) {
            converged = search(starts.anchored(1, anchors.across(likelihood)));
        }
        return least < bestBefore || lowestReached < leaderBefore - NOTABLE_GAIN;
    }

    private boolean search(double[] theta) {
        optimiser.limitSteps(TRIAL_STEPS);
        boolean converged = optimiser.minimise(likelihood, theta, NewtonSearch.PRECISE);
        if (!converged && optimiser.minimum() < lowestReached - SAME_VALUE) {
            optimiser.limitSteps(10 * TRIAL_STEPS);
            converged = optimiser.minimise(likelihood, theta, NewtonSearch.PRECISE);
        }
        optimiser.limitSteps(Integer.MAX_VALUE);
        if (optimiser.minimum() < lowestReached - SAME_VALUE) {
            leader = theta;
            lowestReached = optimiser.minimum();
        }
        if (converged && optimiser.minimum() < least - SAME_VALUE && isIdentified.getAsBoolean()) {
            best = theta;
            least = optimiser.minimum();
        }
        return converged;
    }

    /** Warns if a search that found no maximum had a higher likelihood than the best one. */
    List<Warning> warnings() {
        if (!(gain() > NOTABLE_GAIN)) {
            return List.of();
        }
        return List.of(new Warning(
                "local-maximum",
                String.format(
                        Locale.ROOT,
                        "These estimates are only a local maximum: χ² falls by at least %.1f as some estimates grow without bound. The model is"
                                + " probably wrong for these data. Check that each factor's indicators measure one thing.",
                        Math.floor(10 * gain()) / 10)));
    }
}
