package org.repmodel.estimators.internal.inference;

import org.repmodel.api.result.ChiSquareTest;
import org.repmodel.api.result.FitMeasures;
import org.repmodel.estimators.shared.model.ImpliedMoments;
import org.repmodel.numerics.shared.FitIndices;
import org.repmodel.numerics.shared.Statistics;

/**
 * The numbers from which every estimator's fit measures follow. Any but the counts may be NaN.
 *
 * @param scaledTraceGap tr(A₁⁻¹B₁) − tr(A⁻¹B) of a robust fit, else NaN
 */
public record Measures(
        int n,
        int groups,
        int npar,
        double logLikelihood,
        ChiSquareTest test,
        ChiSquareTest baseline,
        double srmr,
        double scaledTraceGap) {

    public FitMeasures toFitMeasures() {
        ChiSquareTest scaled = Double.isNaN(scaledTraceGap)
                ? Statistics.chiSquare(Double.NaN, test.df())
                : Statistics.scaledChiSquare(test.chisq(), test.df(), scaledTraceGap);
        return new FitMeasures(
                npar,
                logLikelihood,
                test.chisq(),
                test.df(),
                test.p(),
                FitIndices.cfi(test, baseline),
                FitIndices.tli(test, baseline),
                FitIndices.rmsea(test, n, groups),
                FitIndices.rmseaLimit(test, n, groups, 0.95),
                FitIndices.rmseaLimit(test, n, groups, 0.05),
                srmr,
                -2 * logLikelihood + 2.0 * npar,
                -2 * logLikelihood + Math.log(n) * npar,
                scaled.chisq(),
                scaled.p());
    }

    /** Returns one group's root mean square residual, scaled by the sample's SDs. */
    public static double srmr(double[] means, double[][] covariances, ImpliedMoments implied, boolean hasMeans) {
        double squares = 0;
        int count = 0;
        for (int i = 0; i < means.length; i++) {
            for (int j = 0; j <= i; j++) {
                double gap = covariances[i][j] - implied.covariance(i, j);
                squares += gap * gap / (covariances[i][i] * covariances[j][j]);
                count++;
            }
            if (hasMeans) {
                double gap = means[i] - implied.mean(i);
                squares += gap * gap / covariances[i][i];
                count++;
            }
        }
        return Math.sqrt(squares / count);
    }
}
