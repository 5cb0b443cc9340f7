package org.repmodel.metaanalysis.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/** Stage 1 of TSSEM: a study's correlations have the pooled ones as their mean, and covariance Ψ/n + diag(τ²). */
final class PoolingLikelihood extends MixedLikelihood {
    private final double[][] unitCovariance;
    private final List<Reported> studies = new ArrayList<>();

    /**
     * The correlations that a study reports.
     *
     * @param positions their places among all the correlations, ascending
     * @param precision the inverse of their covariance at the last τ²
     * @param scores the precision times their residuals
     */
    private record Reported(double n, int[] positions, double[] values, double[][] precision, double[] scores) {}

    PoolingLikelihood(Studies data, double[][] unitCovariance) {
        super(unitCovariance.length, unitCovariance.length);
        this.unitCovariance = unitCovariance;
        List<int[]> pairs = data.pairs();
        for (Study study : data.studies()) {
            IntToDoubleFunction value = k -> study.correlations()[pairs.get(k)[0]][pairs.get(k)[1]];
            int[] positions = IntStream.range(0, pairs.size())
                    .filter(k -> !Double.isNaN(value.applyAsDouble(k)))
                    .toArray();
            int size = positions.length;
            double[] values = Arrays.stream(positions).mapToDouble(value).toArray();
            studies.add(new Reported(study.n(), positions, values, new double[size][size], new double[size]));
        }
    }

    @Override
    public double value(double[] tau2) {
        Matrices.clear(information);
        Arrays.fill(beta, 0);
        double sum = 0;
        for (Reported study : studies) {
            sum += study.positions().length * LOG_TWO_PI + invert(study, tau2);
            int[] positions = study.positions();
            for (int k = 0; k < positions.length; k++) {
                beta[positions[k]] += Matrices.dot(study.precision()[k], study.values(), positions.length);
                for (int l = 0; l <= k; l++) {
                    information[positions[k]][positions[l]] += study.precision()[k][l];
                }
            }
        }
        if (Double.isNaN(sum) || !solveCoefficients()) {
            return Double.NaN;
        }
        residualSquares = 0;
        for (Reported study : studies) {
            double[] residuals = new double[study.positions().length];
            Arrays.setAll(residuals, k -> study.values()[k] - beta[study.positions()[k]]);
            Arrays.setAll(study.scores(), k -> Matrices.dot(study.precision()[k], residuals, residuals.length));
            residualSquares += Matrices.dot(residuals, study.scores(), residuals.length);
        }
        return (sum + residualSquares) / 2;
    }

    /** Sets the study's precision, and returns the log determinant of its covariance. */
    private double invert(Reported study, double[] tau2) {
        int[] positions = study.positions();
        double[][] matrix = study.precision();
        for (int k = 0; k < positions.length; k++) {
            for (int l = 0; l <= k; l++) {
                matrix[k][l] = unitCovariance[positions[k]][positions[l]] / study.n();
            }
            matrix[k][k] += tau2[positions[k]];
        }
        if (Cholesky.factor(matrix, positions.length, 1e-14) < positions.length) {
            return Double.NaN;
        }
        double logDeterminant = Cholesky.logDeterminant(matrix, positions.length);
        Cholesky.invert(matrix, positions.length);
        return logDeterminant;
    }

    @Override
    void addDerivatives(double[] gradient) {
        for (Reported study : studies) {
            int[] positions = study.positions();
            double[] scores = study.scores();
            for (int k = 0; k < positions.length; k++) {
                double[] precision = study.precision()[k];
                gradient[positions[k]] += (precision[k] - scores[k] * scores[k]) / 2;
                for (int l = 0; l < positions.length; l++) {
                    cross[positions[k]][positions[l]] += precision[l] * scores[k];
                    expected[positions[k]][positions[l]] += precision[l] * precision[l] / 2;
                    quadratic[positions[k]][positions[l]] += scores[k] * precision[l] * scores[l];
                }
            }
        }
    }
}
