package org.repmodel.estimators.internal.likelihood;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.EstimationException;
import org.repmodel.estimators.internal.data.Collinearity;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.internal.inference.Identification;
import org.repmodel.estimators.internal.inference.Resample;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Minimiser;
import org.repmodel.numerics.shared.Optimiser;

/** Finds the maximum-likelihood estimates. It is a workspace for one thread. */
public final class Maximiser {
    /** Draws need no more than a ten-thousandth of a standard error. */
    private static final double DRAW_TOLERANCE = 1e-8;

    /** A refit of the jackknife moves the estimates by about a thirtieth of one, so it needs more. */
    private static final double LEAVE_OUT_TOLERANCE = 1e-11;

    private static final int RESTARTS = 12;

    private static final double SAME_VALUE = 1e-6;

    private final CompiledModel model;
    private final List<PatternMoments> moments;
    private final Likelihood likelihood;
    private final Minimiser optimiser;
    private final Starts starts;
    private final ArrowMatrix information;
    private double @Nullable [] best;
    private double least;

    public Maximiser(CompiledModel model, List<PatternMoments> moments, boolean nonNegativeVariances) {
        this(model, moments, Machinery.plain(nonNegativeVariances));
    }

    public Maximiser(CompiledModel model, List<PatternMoments> moments, Machinery machinery) {
        this.model = model;
        this.moments = moments;
        likelihood = new Likelihood(model, moments, machinery.accelerator());
        optimiser = machinery.minimiser(model);
        starts = new Starts(model, moments, likelihood);
        information = model.newInformation();
    }

    public Likelihood likelihood() {
        return likelihood;
    }

    /** Returns the usual start. */
    public double[] start() {
        return starts.usual(1);
    }

    /**
     * Returns θ, at which the likelihood is left evaluated. A search that fails or ends at a negative variance is a sign
     * of several maxima, and so is a factor that leaves much unexplained. Then the highest of several searches is kept.
     *
     * @throws EstimationException if the model is not identified, or no search converges
     */
    public double[] maximise() {
        best = null;
        least = Double.POSITIVE_INFINITY;
        double[] first = start();
        boolean converged = optimiser.minimise(likelihood, first, Optimiser.PRECISE);
        boolean found = converged && keepIfBest(first);
        if (!found) {
            Collinearity.refuse(model, moments, Collinearity.ROUNDED);
            requireStructuralIdentification();
        }
        if (!found || hasNegativeVariance(first)) {
            for (int attempt = 0; attempt < RESTARTS; attempt++) {
                improves(attempt == 0 ? starts.usual(0) : starts.scattered(attempt, attempt > RESTARTS / 3));
            }
        }
        if (!model.table().latent().isEmpty()) {
            anchorFactors(best == null ? first : best);
        }
        if (best == null) {
            likelihood.value(first);
            throw converged
                    ? Identification.notIdentified(model, unidentified())
                    : Identification.notConverged(model, identifyingInformation());
        }
        double[] theta = FactorSigns.positive(model, best);
        likelihood.value(theta);
        return theta;
    }

    /** Tries each factor as another of the things that it could stand for, and keeps each change that fits better. */
    private void anchorFactors(double[] reached) {
        likelihood.value(reached);
        Map<Integer, Integer> adopted = new HashMap<>();
        for (Anchors.Anchor anchor : Anchors.of(model, moments, likelihood)) {
            Map<Integer, Integer> tried = new HashMap<>(adopted);
            tried.put(anchor.factor(), anchor.variable());
            if (improves(starts.anchored(1, tried))) {
                adopted = tried;
            }
        }
    }

    private boolean improves(double[] theta) {
        return optimiser.minimise(likelihood, theta, Optimiser.PRECISE) && keepIfBest(theta);
    }

    private boolean keepIfBest(double[] theta) {
        boolean better = optimiser.minimum() < least - SAME_VALUE && isIdentified();
        if (better) {
            best = theta;
            least = optimiser.minimum();
        }
        return better;
    }

    /** Returns the rows' values at the maximum for refilled moments, or null if none is found from this start. */
    double @Nullable [] refit(double[] start, Resample resample) {
        likelihood.momentsChanged();
        double tolerance = resample.leavesOneOut() ? LEAVE_OUT_TOLERANCE : DRAW_TOLERANCE;
        return optimiser.minimise(likelihood, start.clone(), tolerance) && isIdentified()
                ? likelihood.rowValues()
                : null;
    }

    /**
     * Refuses a model whose information is singular at arbitrary values, and so everywhere.
     *
     * @throws EstimationException naming the parameters involved
     */
    public void requireStructuralIdentification() {
        likelihood.value(starts.scattered(0, false));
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
}
