package org.repmodel.estimators.internal.likelihood;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.EstimationException;
import org.repmodel.api.estimation.Accelerator;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.internal.inference.Identification;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.estimators.shared.model.StartingValues;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Draws;
import org.repmodel.numerics.shared.Optimiser;

/** Finds the maximum-likelihood estimates. It is a workspace for one thread. */
public final class Maximiser {
    /** Draws need no more than a ten-thousandth of a standard error. */
    private static final double DRAW_TOLERANCE = 1e-8;

    private static final int RESTARTS = 12;
    private static final int MOST_INFLATIONS = 30;
    private static final double SAME_VALUE = 1e-6;

    private final CompiledModel model;
    private final List<PatternMoments> moments;
    private final Likelihood likelihood;
    private final Optimiser optimiser;
    private final ArrowMatrix information;

    public Maximiser(CompiledModel model, List<PatternMoments> moments, boolean nonNegativeVariances) {
        this(model, moments, nonNegativeVariances, Optional.empty());
    }

    Maximiser(
            CompiledModel model,
            List<PatternMoments> moments,
            boolean nonNegativeVariances,
            Optional<Accelerator> accelerator) {
        this.model = model;
        this.moments = moments;
        likelihood = new Likelihood(model, moments, accelerator);
        optimiser = model.newOptimiser(nonNegativeVariances);
        information = model.newInformation();
    }

    Likelihood likelihood() {
        return likelihood;
    }

    /**
     * Returns θ, at which the likelihood is left evaluated. A search that fails or ends at a negative variance is a sign
     * of several maxima, so it is repeated from other starts and the highest is kept.
     *
     * @throws EstimationException if the model is not identified, or no search converges
     */
    public double[] maximise() {
        double[] first = start(1);
        boolean converged = optimiser.minimise(likelihood, first, Optimiser.PRECISE);
        boolean found = converged && isIdentified();
        if (found && !hasNegativeVariance(first)) {
            return first;
        }
        if (!found) {
            requireStructuralIdentification();
        }
        double[] best = found ? first : null;
        double least = found ? optimiser.minimum() : Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < RESTARTS; attempt++) {
            double[] theta = attempt == 0 ? start(0) : scattered(attempt);
            if (optimiser.minimise(likelihood, theta, Optimiser.PRECISE)
                    && optimiser.minimum() < least - SAME_VALUE
                    && isIdentified()) {
                best = theta;
                least = optimiser.minimum();
            }
        }
        likelihood.value(best == null ? first : best);
        if (best == null) {
            throw converged
                    ? Identification.notIdentified(model, unidentified())
                    : Identification.notConverged(model, identifyingInformation());
        }
        return best;
    }

    /** Returns the rows' values at the maximum for refilled moments, or null if none is found from this start. */
    double @Nullable [] refit(double[] start) {
        likelihood.momentsChanged();
        return optimiser.minimise(likelihood, start.clone(), DRAW_TOLERANCE) && isIdentified()
                ? likelihood.rowValues()
                : null;
    }

    /** A model whose information is singular at arbitrary values is singular everywhere. */
    private void requireStructuralIdentification() {
        likelihood.value(scattered(0));
        List<String> parameters = unidentified();
        if (!parameters.isEmpty()) {
            throw Identification.notIdentified(model, parameters);
        }
    }

    private List<String> unidentified() {
        return Identification.involved(model, identifyingInformation(), Identification.TOLERANCE);
    }

    private boolean isIdentified() {
        return identifyingInformation().factor(Identification.TOLERANCE) == information.size();
    }

    private ArrowMatrix identifyingInformation() {
        information.clear();
        likelihood.addIdentifyingInformation(information);
        return information;
    }

    private Entry entry(int parameter) {
        return model.entry(model.rowOf(parameter));
    }

    private boolean hasNegativeVariance(double[] theta) {
        return IntStream.range(0, theta.length)
                .anyMatch(parameter -> theta[parameter] <= 0 && entry(parameter).isVariance());
    }

    private double[] start(double boldness) {
        double[] theta = StartingValues.of(model, moments, boldness);
        if (boldness > 0 && Double.isNaN(likelihood.value(theta))) {
            return start(boldness > 0.6 ? 0.5 : 0);
        }
        return feasible(theta);
    }

    /** Returns the usual start with every size changed at random; later attempts also reverse some signs. */
    private double[] scattered(int attempt) {
        UniformRandomProvider random = Draws.random(0, attempt);
        double[] theta = start(0.5);
        for (int parameter = 0; parameter < theta.length; parameter++) {
            Entry entry = entry(parameter);
            if (entry.from() == model.variableCount()) {
                continue;
            }
            boolean reverse = attempt > RESTARTS / 3 && !entry.isVariance() && random.nextInt(3) == 0;
            theta[parameter] *= Math.exp(random.nextDouble(-1, 1)) * (reverse ? -1 : 1);
            if (theta[parameter] == 0) {
                theta[parameter] = random.nextDouble(-0.1, 0.1) * naturalSize(parameter);
            }
        }
        return feasible(theta);
    }

    /** The size at which a parameter between observed variables is 1 when standardized; 0 for latent ones. */
    private double naturalSize(int parameter) {
        Entry entry = entry(parameter);
        if (Math.max(entry.to(), entry.from()) >= model.observedCount()) {
            return 0;
        }
        double[] scale = moments.get(model.table().rows().get(entry.row()).group())
                .patterns()
                .scale();
        return entry.path() ? scale[entry.to()] / scale[entry.from()] : scale[entry.to()] * scale[entry.from()];
    }

    /** Raises the variances until the implied covariances are positive definite. */
    private double[] feasible(double[] theta) {
        for (int inflation = 0; inflation < MOST_INFLATIONS; inflation++) {
            if (!Double.isNaN(likelihood.value(theta))) {
                return theta;
            }
            for (int parameter = 0; parameter < theta.length; parameter++) {
                if (entry(parameter).isVariance()) {
                    theta[parameter] = Math.max(2 * Math.abs(theta[parameter]), 0.1 * naturalSize(parameter));
                }
            }
        }
        throw new EstimationException(
                "The model cannot be fitted: it implies a covariance matrix that is not positive definite. Check that"
                        + " every variable has a variance, and that the fixed values can hold together.",
                List.of());
    }
}
