package org.repmodel.estimators.internal.likelihood;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.EstimationException;
import org.repmodel.api.Warning;
import org.repmodel.estimators.internal.data.Collinearity;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.internal.inference.Identification;
import org.repmodel.estimators.internal.inference.Resample;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.estimators.shared.model.StartingValues;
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
    /** Searches that run off to infinity are common from odd starts. One goes on past this only while it leads. */
    private static final int TRIAL_STEPS = 60;
    /** A factor explains most of its anchor, or has a negative variance, or leaves the anchor one. */
    private static final double[] ANCHOR_SHARES = {0.85, -1.5, 3};
    /** A search that did not converge is worth a warning if it beat the estimates by this much in χ². */
    private static final double NOTABLE_GAIN = 1;

    private final CompiledModel model;
    private final List<PatternMoments> moments;
    private final Likelihood likelihood;
    private final Minimiser optimiser;
    private final Starts starts;
    private final ArrowMatrix information;
    private double @Nullable [] best;
    private double least;
    private double lowestReached;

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
        lowestReached = optimiser.minimum();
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
        List<Anchors.Candidate> candidates =
                Anchors.of(model, moments, likelihood, best == null || hasNegativeVariance(reached));
        Map<Integer, StartingValues.Anchor> adopted = new HashMap<>();
        boolean changed = true;
        // Factors can be trapped together, so that one is freed only once another is.
        for (int round = 0;
                changed && round < Math.min(2, model.table().latent().size());
                round++) {
            changed = false;
            for (double share : ANCHOR_SHARES) {
                for (Anchors.Candidate candidate : candidates) {
                    Map<Integer, StartingValues.Anchor> tried = new HashMap<>(adopted);
                    tried.put(candidate.factor(), new StartingValues.Anchor(candidate.variable(), share));
                    double before = lowestReached;
                    if (improves(starts.anchored(1, tried)) || lowestReached < before - NOTABLE_GAIN) {
                        adopted = tried;
                        changed = true;
                    }
                }
            }
        }
    }

    private boolean improves(double[] theta) {
        optimiser.limitSteps(TRIAL_STEPS);
        boolean converged = optimiser.minimise(likelihood, theta, Optimiser.PRECISE);
        if (!converged && optimiser.minimum() < lowestReached - SAME_VALUE) {
            optimiser.limitSteps(10 * TRIAL_STEPS);
            converged = optimiser.minimise(likelihood, theta, Optimiser.PRECISE);
        }
        optimiser.limitSteps(Integer.MAX_VALUE);
        lowestReached = optimiser.minimum() < lowestReached ? optimiser.minimum() : lowestReached;
        return converged && keepIfBest(theta);
    }

    /** Warns if a search that found no maximum had a higher likelihood than the one returned. */
    public List<Warning> warnings() {
        double gain = 2 * (least - lowestReached);
        if (!(gain > NOTABLE_GAIN)) {
            return List.of();
        }
        return List.of(new Warning(
                "local-maximum",
                String.format(
                        Locale.ROOT,
                        "These estimates are only a local maximum: χ² falls by at least %.1f as other estimates grow without bound. The model is"
                                + " probably wrong for these data. Check that each factor's indicators measure one thing.",
                        gain)));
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
