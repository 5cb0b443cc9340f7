package org.repmodel.metaanalysis.shared;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Objective;

/** The restricted likelihood of independent effects with one variance τ², a mean, and perhaps one slope. */
final class TwoLevelReml implements Objective {
    private final double[] y;
    private final double[] variances;
    private final double @Nullable [] x;

    private double tau2;
    private double total;
    private double mean;
    private double meanX;
    private double squaresX;
    private double slope;
    private double information;

    TwoLevelReml(double[] y, double[] variances, double @Nullable [] x) {
        this.y = y;
        this.variances = variances;
        this.x = x;
    }

    /** Moves to the estimate. */
    TwoLevelReml fit() {
        List<double[]> starts = List.of(new double[] {Effects.spread(y)}, new double[] {0});
        boolean saturated = y.length <= (x == null ? 1 : 2);
        value(saturated ? new double[] {0} : MixedLikelihood.minimise(this, starts, "trim-and-fill"));
        return this;
    }

    double tau2() {
        return tau2;
    }

    double mean() {
        return mean;
    }

    double varianceOfMean() {
        return 1 / total;
    }

    double slope() {
        return slope;
    }

    @Override
    public double value(double[] at) {
        tau2 = at[0];
        total = 0;
        double sumY = 0;
        double sumX = 0;
        for (int i = 0; i < y.length; i++) {
            double weight = weight(i);
            total += weight;
            sumY += weight * y[i];
            sumX += x == null ? 0 : weight * x[i];
        }
        mean = sumY / total;
        meanX = sumX / total;
        squaresX = x == null ? 1 : 0;
        double products = 0;
        for (int i = 0; x != null && i < y.length; i++) {
            squaresX += weight(i) * centredX(i) * centredX(i);
            products += weight(i) * centredX(i) * (y[i] - mean);
        }
        slope = products / squaresX;
        double sum = Math.log(total) + Math.log(squaresX);
        for (int i = 0; i < y.length; i++) {
            sum += weight(i) * residual(i) * residual(i) - Math.log(weight(i));
        }
        return sum / 2;
    }

    @Override
    public void gradient(double[] gradient) {
        gradient[0] = 0;
        information = 0;
        for (int i = 0; i < y.length; i++) {
            double weight = weight(i);
            double leverage = weight * (1 / total + centredX(i) * centredX(i) / squaresX);
            double projected = weight * (1 - leverage);
            double score = weight * residual(i);
            gradient[0] += (projected - score * score) / 2;
            information += projected * projected / 2;
        }
    }

    /** Adds the diagonal's part of the expected information ½tr(P²). */
    @Override
    public void addScoringMatrix(ArrowMatrix matrix) {
        matrix.add(0, 0, information);
    }

    private double weight(int i) {
        return 1 / (variances[i] + tau2);
    }

    private double centredX(int i) {
        return x == null ? 0 : x[i] - meanX;
    }

    private double residual(int i) {
        return y[i] - mean - slope * centredX(i);
    }
}
