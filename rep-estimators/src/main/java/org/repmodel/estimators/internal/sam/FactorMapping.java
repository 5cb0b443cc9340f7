package org.repmodel.estimators.internal.sam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.repmodel.api.EstimationException;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.Matrix;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.estimation.SamOptions;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.shared.Names;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/** Maps one group's items to its factors, and gives the factors' moments corrected for measurement error. */
final class FactorMapping {
    private final CompiledModel model;
    private final int group;
    private final List<String> factors;
    private final double[][] lambda;
    private final double[][] theta;
    private final double[] intercepts;

    /** Collects Λ, Θ and ν. An observed variable of the structural part is its own factor, without error. */
    FactorMapping(CompiledModel model, Measurement measurement, int group, double[] values) {
        this.model = model;
        this.group = group;
        factors = measurement.structuralVariables();
        int items = model.observedCount();
        lambda = new double[items][factors.size()];
        theta = new double[items][items];
        intercepts = new double[items];
        for (int item = 0; item < items; item++) {
            if (!measurement.isItem(model.variable(item))) {
                lambda[item][factors.indexOf(model.variable(item))] = 1;
            }
        }
        for (Entry entry : model.entries(group)) {
            Parameter row = model.table().rows().get(entry.row());
            if (!measurement.contains(row)) {
                continue;
            }
            if (row.operator() == Operator.LOADING) {
                lambda[entry.to()][factors.indexOf(row.lhs())] = values[entry.row()];
            } else if (row.operator() == Operator.INTERCEPT) {
                intercepts[entry.to()] = values[entry.row()];
            } else {
                theta[entry.to()][entry.from()] = values[entry.row()];
                theta[entry.from()][entry.to()] = values[entry.row()];
            }
        }
    }

    /** Maps the group's moments. The corrections use n, the rows of all groups. */
    SamStages.Factors map(Moments sample, SamOptions options, int n) {
        if (!(options.alphaCorrection() >= 0 && options.alphaCorrection() <= n - 1)) {
            throw new InputException("--alpha-correction must be from 0 to N − 1, which is " + (n - 1) + ".");
        }
        double[][] covariances = sample.covariances().toArray();
        double[][] weighted = Matrices.multiply(Matrices.transpose(lambda), weight(options.mapping(), covariances));
        double[][] mapping = Matrices.multiply(inverse(Matrices.multiply(weighted, lambda)), weighted);
        double[][] scores = Matrices.sandwich(mapping, covariances);
        double[][] error = Matrices.sandwich(mapping, theta);

        double correction = options.approach() == SamOptions.Approach.FSR ? 0 : 1 - options.alphaCorrection() / (n - 1);
        if (options.forcePositiveDefinite() && correction > 0) {
            double smallestRoot = 1 / (correction * largestErrorShare(scores, error));
            correction *= smallestRoot < 1 + 1.0 / (n - 1) ? Math.max(0, smallestRoot - 1.0 / (n - 1)) : 1;
        }
        double[][] corrected = Matrices.copy(scores);
        List<Double> means = new ArrayList<>();
        List<Double> reliability = new ArrayList<>();
        double[] centred = new double[intercepts.length];
        Arrays.setAll(centred, i -> model.hasMeans() ? sample.means().get(i) - intercepts[i] : 0);
        for (int f = 0; f < corrected.length; f++) {
            Matrices.addScaled(corrected[f], -correction, error[f], corrected.length);
            means.add(Matrices.dot(mapping[f], centred, centred.length));
            reliability.add(1 - error[f][f] / scores[f][f]);
        }
        Matrices.mirrorLower(corrected, corrected.length);
        List<String> items = model.table().observed();
        return new SamStages.Factors(
                model.groupName(group),
                Matrix.of(items, factors, lambda),
                Matrix.square(items, theta),
                Matrix.of(factors, items, mapping),
                correction,
                new Moments(sample.n(), means, Matrix.square(factors, corrected)),
                reliability);
    }

    private double[][] weight(SamOptions.Mapping kind, double[][] covariances) {
        return switch (kind) {
            case ML -> inverse(thetaWithFactors(covariances));
            case GLS -> inverse(covariances);
            case ULS -> MatrixUtils.createRealIdentityMatrix(theta.length).getData();
        };
    }

    /** Θ + ΛDΛ′ gives the same mapping as Θ for any positive D, and stays regular when a residual variance is 0. */
    private double[][] thetaWithFactors(double[][] covariances) {
        double[][] spread = new double[factors.size()][factors.size()];
        for (int f = 0; f < spread.length; f++) {
            double information = 0;
            for (int item = 0; item < lambda.length; item++) {
                information += lambda[item][f] * lambda[item][f] / covariances[item][item];
            }
            spread[f][f] = 1 / information;
        }
        double[][] sum = Matrices.sandwich(lambda, spread);
        for (int item = 0; item < sum.length; item++) {
            Matrices.addScaled(sum[item], 1, theta[item], sum.length);
        }
        return sum;
    }

    /** Returns the largest eigenvalue of (MSM′)⁻¹MΘM′, as that of the symmetric L⁻¹MΘM′L′⁻¹. */
    private double largestErrorShare(double[][] scores, double[][] error) {
        int size = scores.length;
        double[][] factor = Matrices.copy(scores);
        if (Cholesky.factor(factor, size, 0) < size) {
            throw unmappable();
        }
        double[][] shares = error;
        for (int side = 0; side < 2; side++) {
            shares = Matrices.transpose(shares);
            for (double[] row : shares) {
                Cholesky.forward(factor, size, row);
            }
        }
        for (int f = 0; f < size; f++) {
            shares[f][f]++; // a shift keeps the decomposition away from a matrix of zeros
        }
        Matrices.mirrorLower(shares, size);
        double[] eigenvalues = new EigenDecomposition(MatrixUtils.createRealMatrix(shares)).getRealEigenvalues();
        return Math.max(0, Arrays.stream(eigenvalues).max().orElse(1) - 1);
    }

    private double[][] inverse(double[][] matrix) {
        return Cholesky.inverse(matrix).orElseThrow(this::unmappable);
    }

    private EstimationException unmappable() {
        return new EstimationException(
                "The factors " + Names.list(factors) + " are not identified by their indicators" + model.inGroup(group)
                        + ": the loadings or residual covariances are singular. Try --mapping uls, or other blocks.",
                factors);
    }
}
