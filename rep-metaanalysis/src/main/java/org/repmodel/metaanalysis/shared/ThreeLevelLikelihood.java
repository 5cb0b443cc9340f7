package org.repmodel.metaanalysis.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.repmodel.numerics.shared.Matrices;

/**
 * The three-level model, in τ² = (within, between). A cluster's covariance matrix is V = diag(v + τ²₂) + τ²₃·11′. With
 * w = 1/(v + τ²₂), S = Σw, d = 1/(1 + τ²₃S) and c = τ²₃d, its inverse is diag(w) − c·ww′ and its determinant is
 * 1/(d·Πw), so every sum takes one pass over the effects.
 */
final class ThreeLevelLikelihood extends MixedLikelihood {
    static final int WITHIN = 0;
    static final int BETWEEN = 1;

    private final Effects effects;
    private final SparseDesign design;
    private final double[] weights;
    /** a = V⁻¹(y − Xβ). */
    private final double[] scores;

    private final double[] work;
    private final double[] totals;
    /** Each cluster's d. */
    private final double[] shrinkage;

    private final double[] clusterRow;
    private double between;

    ThreeLevelLikelihood(Effects effects, SparseDesign design) {
        super(design.size(), 2);
        this.effects = effects;
        this.design = design;
        weights = new double[effects.size()];
        scores = new double[effects.size()];
        work = new double[effects.size()];
        totals = new double[effects.clusters()];
        shrinkage = new double[effects.clusters()];
        clusterRow = new double[design.size()];
    }

    /** Returns the maximum-likelihood estimate; {@code model} names it in an error. */
    Solution fit(String model) {
        double[] tau2 = minimise(this, starts(), model);
        if (effects.clusters() == effects.size()) { // only the sum is determined
            tau2 = new double[] {tau2[WITHIN] + tau2[BETWEEN], 0};
        }
        return solution(tau2);
    }

    /** Precise effects that agree can make a second minimum near a boundary, so each boundary gets two starts. */
    private List<double[]> starts() {
        double spread = Effects.spread(effects.y());
        double[] corner = {0, 0};
        List<double[]> starts = new ArrayList<>(List.of(new double[] {spread / 4, spread / 4}, corner));
        for (double size : new double[] {spread, spread / 30}) {
            starts.add(new double[] {0, size});
            starts.add(new double[] {size, 0});
        }
        return starts;
    }

    @Override
    public double value(double[] tau2) {
        between = tau2[BETWEEN];
        double logDeterminant = weigh(tau2[WITHIN]);
        Matrices.clear(information);
        design.addCrossProducts(weights, information);
        for (int j = 0; j < totals.length; j++) {
            subtractCluster(j);
            solveCluster(j, effects.y(), work);
        }
        Arrays.fill(beta, 0);
        design.addRows(0, work.length, work, beta);
        if (!solveCoefficients()) {
            return Double.NaN;
        }
        for (int i = 0; i < work.length; i++) {
            work[i] = effects.y()[i] - design.predict(i, beta);
        }
        for (int j = 0; j < totals.length; j++) {
            solveCluster(j, work, scores);
        }
        residualSquares = Matrices.dot(work, scores, work.length);
        return (effects.size() * LOG_TWO_PI + logDeterminant + residualSquares) / 2;
    }

    /** Sets w, S and d, and returns log|V|. Factors are multiplied up, since a logarithm costs more than all the rest. */
    private double weigh(double within) {
        int[] starts = effects.starts();
        double log = 0;
        double product = 1;
        for (int j = 0; j < totals.length; j++) {
            double total = 0;
            for (int i = starts[j]; i < starts[j + 1]; i++) {
                double variance = effects.variances()[i] + within;
                weights[i] = 1 / variance;
                total += weights[i];
                product *= variance;
                if (product < 1e-100 || product > 1e100) {
                    log += Math.log(product);
                    product = 1;
                }
            }
            totals[j] = total;
            shrinkage[j] = 1 / (1 + between * total);
            product *= 1 + between * total;
        }
        return log + Math.log(product);
    }

    /** Takes c·(X′w)(X′w)′ from the information. */
    private void subtractCluster(int j) {
        double c = between * shrinkage[j];
        Arrays.fill(clusterRow, 0);
        design.addRows(effects.starts()[j], effects.starts()[j + 1], weights, clusterRow);
        for (int k = 0; k < clusterRow.length; k++) {
            if (clusterRow[k] != 0) {
                Matrices.addScaled(information[k], -c * clusterRow[k], clusterRow, k + 1);
            }
        }
    }

    /** Sets a cluster's part of the target to V⁻¹x. */
    private void solveCluster(int j, double[] x, double[] target) {
        int from = effects.starts()[j];
        int to = effects.starts()[j + 1];
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += weights[i] * x[i];
        }
        double shared = sum * between * shrinkage[j];
        for (int i = from; i < to; i++) {
            target[i] = weights[i] * (x[i] - shared);
        }
    }

    @Override
    void addDerivatives(double[] gradient) {
        for (int j = 0; j < totals.length; j++) {
            addCluster(j, gradient);
        }
        design.addRows(0, work.length, work, cross[BETWEEN]);
        for (int j = 0; j < totals.length; j++) {
            solveCluster(j, scores, work);
        }
        design.addRows(0, work.length, work, cross[WITHIN]);
        quadratic[WITHIN][WITHIN] = Matrices.dot(scores, work, work.length);
    }

    /** Also leaves V⁻¹11′a in the work array. */
    private void addCluster(int j, double[] gradient) {
        int from = effects.starts()[j];
        int to = effects.starts()[j + 1];
        double squares = 0;
        double cubes = 0;
        double score = 0;
        double scoreSquares = 0;
        double weightedScore = 0;
        for (int i = from; i < to; i++) {
            squares += weights[i] * weights[i];
            cubes += weights[i] * weights[i] * weights[i];
            score += scores[i];
            scoreSquares += scores[i] * scores[i];
            weightedScore += weights[i] * scores[i];
        }
        double d = shrinkage[j];
        double c = between * d;
        double precision = d * totals[j];
        gradient[WITHIN] += (totals[j] - c * squares - scoreSquares) / 2;
        gradient[BETWEEN] += (precision - score * score) / 2;
        // tr V⁻² is at least what the direction of 1 gives, which also bounds its rounding error.
        double traceOfSquare =
                Math.max(squares - 2 * c * cubes + c * c * squares * squares, d * d * squares / (to - from));
        expected[WITHIN][WITHIN] += traceOfSquare / 2;
        expected[BETWEEN][WITHIN] += d * d * squares / 2;
        expected[BETWEEN][BETWEEN] += precision * precision / 2;
        quadratic[BETWEEN][WITHIN] += score * d * weightedScore;
        quadratic[BETWEEN][BETWEEN] += score * score * precision;
        for (int i = from; i < to; i++) {
            work[i] = score * d * weights[i];
        }
    }
}
