package org.repmodel.estimators.internal.likelihood;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.internal.data.Units;
import org.repmodel.estimators.internal.inference.Identification;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Dual;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Covariance;
import org.repmodel.numerics.shared.Matrices;

/** How far each unit moves the estimates, to first order: A⁻¹s, with A the information and s the sum of its rows' scores. */
public final class Influences {
    private final double[][] scores;
    private final double[][] influences;

    /** Computes them where the likelihood was last evaluated; {@code information} is factored. */
    Influences(double[][] scores, ArrowMatrix information) {
        this.scores = scores;
        influences = Matrices.copy(scores);
        for (double[] influence : influences) {
            information.solve(influence);
        }
    }

    /** Returns the sandwich A⁻¹BA⁻¹, with B = Σss′. */
    Covariance covariance() {
        double[][] products = Matrices.multiply(Matrices.transpose(influences), influences);
        return (i, j) -> products[i][j];
    }

    /** Returns tr(A⁻¹Σss′). */
    double trace() {
        double trace = 0;
        for (int unit = 0; unit < scores.length; unit++) {
            trace += Matrices.dot(scores[unit], influences[unit], scores[unit].length);
        }
        return trace;
    }

    /** Returns, for any quantity, its first-order variance over the units divided by that over sets of them. */
    public static ToDoubleFunction<Dual> varianceRatio(ObservedData data, double[] values, Units units, Units sets) {
        CompiledModel model = data.model();
        Likelihood likelihood = new Likelihood(model, data.moments());
        if (Double.isNaN(likelihood.value(model.parameters(values)))) {
            return any -> 1;
        }
        ArrowMatrix information = model.newInformation();
        likelihood.addHessian(information);
        if (information.factor(Identification.TOLERANCE) < information.size()) {
            return any -> 1;
        }
        Covariance fine = units.cluster().isPresent()
                ? new Influences(likelihood.unitScores(data.rows(), units), information).covariance()
                : information.sandwich(likelihood.scoreProducts(data.rows()));
        Covariance coarse = new Influences(
                        centred(likelihood.unitScores(data.rows(), sets), sets.starts()), information)
                .covariance();
        return quantity -> {
            double ratio = quantity.covariance(quantity, fine) / quantity.covariance(quantity, coarse);
            // Chance moves the ratio by a few percent. Far from 1, it is one of two roundings of a constant.
            return ratio > 0.5 && ratio < 2 ? ratio : 1;
        };
    }

    private static double[][] centred(double[][] scores, int[] starts) {
        for (int stratum = 0; stratum + 1 < starts.length; stratum++) {
            double[][] units = Arrays.copyOfRange(scores, starts[stratum], starts[stratum + 1]);
            double[] mean = new double[units[0].length];
            Arrays.stream(units).forEach(unit -> Matrices.addScaled(mean, 1.0 / units.length, unit, mean.length));
            Arrays.stream(units).forEach(unit -> Matrices.addScaled(unit, -1, mean, mean.length));
        }
        return scores;
    }
}
