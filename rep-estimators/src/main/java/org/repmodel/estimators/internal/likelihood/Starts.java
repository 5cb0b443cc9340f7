package org.repmodel.estimators.internal.likelihood;

import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.repmodel.api.EstimationException;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.estimators.shared.model.StartingValues;
import org.repmodel.numerics.shared.Draws;

/** Points from which to search for the maximum, at each of which the likelihood is defined. */
final class Starts {
    private static final int MOST_INFLATIONS = 30;

    private final CompiledModel model;
    private final List<PatternMoments> moments;
    private final Likelihood likelihood;

    Starts(CompiledModel model, List<PatternMoments> moments, Likelihood likelihood) {
        this.model = model;
        this.moments = moments;
        this.likelihood = likelihood;
    }

    /** Returns the moment-based start; see {@link StartingValues#of}. */
    double[] usual(double boldness) {
        return anchored(boldness, Map.of());
    }

    /** Returns the start in which each of some factors is all but the same as one variable. */
    double[] anchored(double boldness, Map<Integer, StartingValues.Anchor> anchors) {
        double[] theta = StartingValues.of(model, moments, boldness, anchors);
        if (boldness > 0 && Double.isNaN(likelihood.value(theta))) {
            return anchored(boldness > 0.6 ? 0.5 : 0, anchors);
        }
        return feasible(theta);
    }

    /** Returns the usual start with every size changed at random, and if so asked some signs too. */
    double[] scattered(int attempt, boolean reverseSigns) {
        UniformRandomProvider random = Draws.random(0, attempt);
        double[] theta = usual(0.5);
        for (int parameter = 0; parameter < theta.length; parameter++) {
            Entry entry = entry(parameter);
            if (entry.from() == model.variableCount()) {
                continue;
            }
            boolean reverse = reverseSigns && !entry.isVariance() && random.nextInt(3) == 0;
            theta[parameter] *= Math.exp(random.nextDouble(-1, 1)) * (reverse ? -1 : 1);
            if (theta[parameter] == 0) {
                theta[parameter] = random.nextDouble(-0.1, 0.1) * naturalSize(parameter);
            }
        }
        return feasible(theta);
    }

    private Entry entry(int parameter) {
        return model.entry(model.rowOf(parameter));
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
