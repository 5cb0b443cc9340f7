package org.repmodel.estimators.internal.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.Discrepancy;
import org.repmodel.api.estimation.Moments;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.numerics.shared.Matrices;

/**
 * A plugin's {@link Discrepancy}, differentiated numerically.
 *
 * @param unit what the plugin's F is divided by, to bring it near the scale on which convergence is judged
 */
record PluginLoss(
        Discrepancy discrepancy,
        ToDoubleFunction<Moments> function,
        SampleMoments sample,
        double[][] weight,
        boolean isEfficient,
        double unit)
        implements Loss {
    private static final double GRADIENT_STEP = 1e-5;
    private static final double CURVATURE_STEP = 2e-4;

    /** A discrepancy is efficient if it curves like the likelihood, to this tolerance, in so many random directions. */
    private static final double SAME_CURVATURE = 1e-4;

    private static final int DIRECTIONS = 8;

    /** Returns each group's loss. */
    static List<Loss> of(ObservedData data, Discrepancy discrepancy) {
        List<PluginLoss> normal = new ArrayList<>();
        for (PatternMoments moments : data.moments()) {
            SampleMoments sample = SampleMoments.of(data.model(), moments, false);
            normal.add(new PluginLoss(discrepancy, bind(discrepancy, sample), sample, sample.normalWeight(), true, 1));
        }
        if (normal.stream().allMatch(PluginLoss::curvesAsItsWeight)) {
            return List.copyOf(normal);
        }
        List<double[][]> weights =
                normal.stream().map(PluginLoss::numericalWeight).toList();
        double logRatio = 0;
        for (int group = 0; group < weights.size(); group++) {
            double[][] own = weights.get(group);
            for (int k = 0; k < own.length; k++) {
                logRatio += Math.log(own[k][k] / normal.get(group).weight[k][k]) / own.length / weights.size();
            }
        }
        double unit = Math.exp(logRatio);
        List<Loss> losses = new ArrayList<>();
        for (PluginLoss loss : normal) {
            double[][] weight = weights.get(losses.size());
            Arrays.setAll(
                    weight,
                    k -> Arrays.stream(weight[k]).map(entry -> entry / unit).toArray());
            losses.add(new PluginLoss(discrepancy, loss.function, loss.sample, weight, false, unit));
        }
        return losses;
    }

    private static ToDoubleFunction<Moments> bind(Discrepancy discrepancy, SampleMoments sample) {
        return discrepancy.from(sample.moments(sample.vector()));
    }

    private boolean curvesAsItsWeight() {
        Random random = new Random(1);
        for (int attempt = 0; attempt < DIRECTIONS; attempt++) {
            double[] direction = random.doubles(sample.size(), -1, 1).toArray();
            double expected = Matrices.sandwich(new double[][] {direction}, weight)[0][0];
            if (!(Math.abs(curvature(direction, 1e-3 / Math.sqrt(expected)) / expected - 1) < SAME_CURVATURE)) {
                return false;
            }
        }
        return true;
    }

    /** Returns half of F's second derivative at the sample, along a direction. */
    private double curvature(double[] direction, double step) {
        double[] point = sample.vector();
        double sum = -2 * value(point);
        Matrices.addScaled(point, step, direction, point.length);
        sum += value(point);
        Matrices.addScaled(point, -2 * step, direction, point.length);
        return (sum + value(point)) / (2 * step * step);
    }

    private double[][] numericalWeight() {
        int size = sample.size();
        double[][] matrix = new double[size][size];
        for (int a = 0; a < size; a++) {
            double[] direction = new double[size];
            direction[a] = 1;
            matrix[a][a] = curvature(direction, CURVATURE_STEP);
            if (!(matrix[a][a] > 0)) {
                throw new InputException("The estimator's discrepancy does not rise when an implied "
                        + (sample.isMean(a) ? "mean" : "covariance") + " leaves the sample's, so it cannot fit this"
                        + " model. It must be zero at the sample's moments and larger around them.");
            }
            for (int b = 0; b < a; b++) {
                direction[b] = 1;
                matrix[a][b] = (curvature(direction, CURVATURE_STEP) - matrix[a][a] - matrix[b][b]) / 2;
                direction[b] = 0;
            }
        }
        Matrices.mirrorLower(matrix, size);
        return matrix;
    }

    @Override
    public double n() {
        return sample.n();
    }

    @Override
    public double value(double[] implied) {
        boolean finite = Arrays.stream(implied).allMatch(Double::isFinite);
        return finite ? function.applyAsDouble(sample.moments(implied)) / unit : Double.NaN;
    }

    @Override
    public double[] halfGradient(double[] implied) {
        double[] point = implied.clone();
        double[] gradient = new double[point.length];
        for (int k = 0; k < point.length; k++) {
            point[k] = implied[k] + GRADIENT_STEP;
            double above = value(point);
            point[k] = implied[k] - GRADIENT_STEP;
            gradient[k] = (above - value(point)) / (4 * GRADIENT_STEP);
            point[k] = implied[k];
        }
        return gradient;
    }

    /** A draw needs the weight only to direct its search, so it keeps the full sample's. */
    @Override
    public Loss redrawn(ObservedData drawn, int group) {
        SampleMoments moments = SampleMoments.of(drawn.model(), drawn.moments().get(group), false);
        return new PluginLoss(discrepancy, bind(discrepancy, moments), moments, weight, isEfficient, unit);
    }
}
