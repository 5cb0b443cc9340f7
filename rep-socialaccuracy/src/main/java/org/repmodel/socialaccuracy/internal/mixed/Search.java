package org.repmodel.socialaccuracy.internal.mixed;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/** Finds the least deviance over all positive semi-definite covariance matrices, by Newton's method. */
final class Search {
    private static final int MOST_ITERATIONS = 300;
    private static final int MOST_HALVINGS = 30;

    /** The search ends when a Newton step promises less than this. */
    private static final double PRECISE = 1e-9;

    /** Where rounding stops all progress, a promise below this still counts as the end. */
    private static final double ACCEPTABLE = 1e-4;

    /** The starting SDs of the triads' and the rows' coefficients, relative to the residual's. */
    private static final double[][] STARTS = {{0.2, 0.2}, {0.3, 0.03}, {0.03, 0.3}};

    private final MixedData data;
    private final RowProducts work;

    Search(MixedData data, RowProducts work) {
        this.data = data;
        this.work = work;
    }

    /** Returns the best of the minima from several starts, since variance may settle at either level. */
    Optional<Evaluation> best() {
        Evaluation best = null;
        for (double[] sizes : STARTS) {
            Evaluation found = descend(start(sizes));
            if (found != null && (best == null || found.deviance() < best.deviance() - 1e-7)) {
                best = found;
            }
        }
        return Optional.ofNullable(best);
    }

    Evaluation start(double... sizes) {
        double[][][] factors = new double[data.levels()][data.terms()][data.terms()];
        for (int level = 0; level < factors.length; level++) {
            for (int a = 0; a < data.terms(); a++) {
                factors[level][a][a] = sizes[level];
            }
        }
        return Evaluation.at(data, work, factors);
    }

    @Nullable
    Evaluation descend(Evaluation start) {
        Evaluation at = start;
        for (int iteration = 0; iteration < MOST_ITERATIONS && Double.isFinite(at.deviance()); iteration++) {
            LocalModel local = new LocalModel(data, work, at);
            double[] step = local.gradient.clone();
            Cholesky.solve(local.curvatureRoot(), step.length, step);
            double promise = Matrices.dot(step, local.gradient, step.length);
            Evaluation next = promise < PRECISE ? null : searchLine(at, local, step, promise);
            if (next == null) {
                next = leaveBoundary(at, local.derivatives);
            }
            if (next == null) {
                return promise < ACCEPTABLE ? at : null;
            }
            at = next;
        }
        return null;
    }

    private @Nullable Evaluation searchLine(Evaluation at, LocalModel local, double[] step, double promise) {
        double length = 1;
        for (int halving = 0; halving < MOST_HALVINGS && length * promise > rounding(at); halving++) {
            Evaluation trial = Evaluation.at(data, work, local.moved(step, -length));
            if (Double.isFinite(trial.deviance()) && trial.deviance() < at.deviance() - 0.1 * length * promise) {
                return trial;
            }
            length /= 2;
        }
        return null;
    }

    private static double rounding(Evaluation at) {
        return 1e-14 * Math.abs(at.deviance());
    }

    /**
     * At a minimum over the semi-definite matrices, the gradient in each D has no negative eigenvalue. If one has, the
     * point is a saddle in θ, and adding variance along that eigenvector leads down.
     */
    private @Nullable Evaluation leaveBoundary(Evaluation at, Derivatives derivatives) {
        int last = data.terms() - 1;
        for (int level = 0; level < at.factors().length; level++) {
            Eigen slope = Eigen.of(derivatives.gradient(level));
            double[] direction = slope.vectors()[last];
            for (double added = 0.1; -slope.values()[last] * added > ACCEPTABLE / 10; added /= 8) {
                double[][] covariance = Matrices.multiply(at.factors()[level], Matrices.transpose(at.factors()[level]));
                for (int a = 0; a <= last; a++) {
                    Matrices.addScaled(covariance[a], added * direction[a], direction, direction.length);
                }
                double[][][] factors = at.factors().clone();
                factors[level] = Eigen.of(covariance).factor();
                Evaluation trial = Evaluation.at(data, work, factors);
                if (trial.deviance() < at.deviance() - ACCEPTABLE / 100) {
                    return trial;
                }
            }
        }
        return null;
    }
}
