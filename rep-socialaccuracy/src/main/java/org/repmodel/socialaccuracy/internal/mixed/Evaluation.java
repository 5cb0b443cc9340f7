package org.repmodel.socialaccuracy.internal.mixed;

import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/**
 * The restricted likelihood at given covariance matrices, which are relative to the residual variance. That variance and
 * the fixed effects take their best values, so that with ρ the residuals' r′V⁻¹r and ν = n − p, the deviance is
 * log|V| + log|X′V⁻¹X| + ν(1 + log(2πρ/ν)). Groups share no row and no fixed effect, so X′V⁻¹X has a block for each.
 *
 * @param factors for the triads and then any for the rows, an F with D = FF′
 * @param deviance NaN if the fixed effects are not determined
 * @param beta each group's fixed effects
 * @param roots the Cholesky factor of each group's X′V⁻¹X
 */
record Evaluation(double[][][] factors, double deviance, double residualVariance, double[][] beta, double[][][] roots) {
    static Evaluation at(MixedData data, RowProducts work, double[][][] factors) {
        int fixed = data.fixed();
        double[][] beta = new double[data.groups().size()][fixed];
        double[][][] roots = new double[beta.length][fixed][fixed];
        double logDeterminant = data.logJacobian();
        double squares = 0;
        for (int group = 0; group < beta.length; group++) {
            for (RowData row : data.groups().get(group)) {
                logDeterminant += work.set(row, factors, false);
                double[][] products = work.products();
                for (int a = 0; a < fixed; a++) {
                    for (int b = 0; b <= a; b++) {
                        roots[group][a][b] += products[work.firstFixed() + a][work.firstFixed() + b];
                    }
                    beta[group][a] += products[work.firstFixed() + a][work.outcome()];
                }
                squares += products[work.outcome()][work.outcome()];
            }
            if (Cholesky.factor(roots[group], fixed, 1e-11) < fixed) {
                return new Evaluation(factors, Double.NaN, Double.NaN, beta, roots);
            }
            logDeterminant += Cholesky.logDeterminant(roots[group], fixed);
            Cholesky.forward(roots[group], fixed, beta[group]);
            squares -= Matrices.dot(beta[group], beta[group], fixed);
            Cholesky.backward(roots[group], fixed, beta[group]);
        }
        double variance = squares / data.residualDf();
        double deviance = logDeterminant + data.residualDf() * (1 + Math.log(2 * Math.PI * variance));
        return new Evaluation(factors, deviance, variance, beta, roots);
    }
}
