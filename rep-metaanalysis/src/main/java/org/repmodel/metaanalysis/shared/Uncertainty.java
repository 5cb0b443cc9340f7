package org.repmodel.metaanalysis.shared;

import java.util.Arrays;
import java.util.List;
import org.repmodel.api.estimation.WaldTest;
import org.repmodel.api.meta.ThreeLevelFit;
import org.repmodel.api.result.Estimate;
import org.repmodel.numerics.shared.Distributions;
import org.repmodel.numerics.shared.JackknifeSpread;
import org.repmodel.numerics.shared.Matrices;
import org.repmodel.numerics.shared.Statistics;
import org.repmodel.numerics.shared.WaldTests;

/**
 * The errors of one fit's estimates: from its information matrix, or from the jackknife.
 *
 * @param refits β and then τ² without each cluster; none for standard errors
 */
record Uncertainty(MixedLikelihood.Solution solution, List<double[]> refits, double level) {
    /** Returns the estimate of c′β. */
    Estimate estimate(double[] contrast) {
        if (refits.isEmpty()) {
            return Statistics.wald(
                    value(contrast), Math.sqrt(covariance(contrast, contrast)), Distributions.criticalZ(level));
        }
        JackknifeSpread spread = spread(contrast);
        return Statistics.student(value(contrast), spread.se(), spread.df(), level);
    }

    /** Returns the degrees of freedom of that estimate's t, or NaN if its test is normal. */
    double df(double[] contrast) {
        return refits.isEmpty() ? Double.NaN : spread(contrast).df();
    }

    ThreeLevelFit.Variance variance(int which) {
        double tau2 = solution.tau2()[which];
        if (refits.isEmpty() || tau2 == 0) {
            return new ThreeLevelFit.Variance(tau2, solution.tau2Se()[which]);
        }
        double[] unit = new double[solution.beta().length + 2];
        unit[solution.beta().length + which] = 1;
        return new ThreeLevelFit.Variance(tau2, spread(unit).se());
    }

    /** Tests that several contrasts are all zero. */
    WaldTest test(double[][] contrasts) {
        double[] values = Arrays.stream(contrasts).mapToDouble(this::value).toArray();
        if (refits.isEmpty()) {
            return WaldTests.chiSquare(values, Matrices.sandwich(contrasts, solution.covariance()));
        }
        double[][] deviations = Arrays.stream(contrasts)
                .map(contrast -> JackknifeSpread.deviations(refitted(contrast)))
                .toArray(double[][]::new);
        return WaldTests.jackknife(values, List.<double[][]>of(deviations));
    }

    private double value(double[] contrast) {
        return Matrices.dot(contrast, solution.beta(), contrast.length);
    }

    private double covariance(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] == 0 ? 0 : first[k] * Matrices.dot(solution.covariance()[k], second, second.length);
        }
        return sum;
    }

    private double[] refitted(double[] contrast) {
        return refits.stream()
                .mapToDouble(refit -> Matrices.dot(contrast, refit, contrast.length))
                .toArray();
    }

    private JackknifeSpread spread(double[] contrast) {
        return JackknifeSpread.of(List.<double[]>of(refitted(contrast)));
    }
}
