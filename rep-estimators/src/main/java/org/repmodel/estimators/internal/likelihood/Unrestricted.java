package org.repmodel.estimators.internal.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.repmodel.api.estimation.Matrix;
import org.repmodel.api.estimation.Moments;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/**
 * One group's maximum-likelihood means and covariances under no model. With missing values they come from the EM
 * algorithm, accelerated by squared extrapolation (Varadhan and Roland's SQUAREM).
 *
 * @param means in the variables' own units, as are the covariances
 */
public record Unrestricted(double logLikelihood, double[] means, double[][] covariances) {
    private static final int MOST_CYCLES = 3000;
    private static final double CONVERGED = 1e-8;
    /** Where others leave less than this share of a variance unexplained, the likelihood is taken to have no maximum. */
    private static final double DEGENERATE = 1e-9;

    /** Returns the estimates, or nothing if a pair is never observed or the likelihood has no maximum. */
    public static Optional<Unrestricted> of(PatternMoments moments) {
        return moments.hasEveryPair() ? new Search(moments).run() : Optional.empty();
    }

    public Moments toMoments(int n, List<String> variables) {
        return new Moments(n, Arrays.stream(means).boxed().toList(), Matrix.square(variables, covariances));
    }

    /** Iterates on E[yy′] of the rescaled variables with a constant appended. */
    private static final class Search {
        private final PatternMoments moments;
        private final NormalDensity density;
        private final int last;
        private final double[] mean;
        private final double[][] covariance;

        Search(PatternMoments moments) {
            this.moments = moments;
            density = new NormalDensity(moments);
            last = moments.width() - 1;
            mean = new double[last];
            covariance = new double[last][last];
        }

        Optional<Unrestricted> run() {
            double[][] current = new double[last + 1][last + 1];
            double[][] once = Matrices.copy(current);
            double[][] twice = Matrices.copy(current);
            double[][] leap = Matrices.copy(current);
            for (int i = 0; i <= last; i++) {
                current[i][i] = 1;
            }
            double longest = 1;
            for (int cycle = 0; cycle < MOST_CYCLES; cycle++) {
                step(current, once);
                double value = step(once, twice);
                if (Double.isNaN(value)) {
                    break;
                }
                if (largestGap(once, twice) < CONVERGED) {
                    return result(value);
                }
                double length = extrapolate(current, once, twice, longest, leap);
                if (step(leap, current) <= value + 1e-12 * Math.abs(value)) {
                    longest *= length == longest ? 4 : 1;
                } else {
                    Matrices.copy(twice, current);
                    longest = Math.max(1, longest / 4);
                }
            }
            return Optional.empty();
        }

        /** Takes one EM step, and returns −log L at its start. */
        private double step(double[][] from, double[][] to) {
            System.arraycopy(from[last], 0, mean, 0, last);
            for (int i = 0; i < last; i++) {
                for (int j = 0; j <= i; j++) {
                    covariance[i][j] = from[i][j] - mean[i] * mean[j];
                }
            }
            double value = density.evaluate(mean, covariance);
            for (int i = 0; i <= last; i++) {
                for (int j = 0; j <= i; j++) {
                    to[i][j] = Double.isNaN(value) ? Double.NaN : density.completed()[i][j] / moments.n();
                }
            }
            return value;
        }

        /** Sets leap = x + 2ar + a²v, with r and v the first and second differences and a = |r|/|v|, and returns a. */
        private double extrapolate(double[][] x, double[][] once, double[][] twice, double longest, double[][] leap) {
            double first = 0;
            double second = 0;
            for (int i = 0; i <= last; i++) {
                for (int j = 0; j <= i; j++) {
                    double r = once[i][j] - x[i][j];
                    leap[i][j] = twice[i][j] - once[i][j] - r;
                    first += r * r;
                    second += leap[i][j] * leap[i][j];
                }
            }
            double length = Math.max(1, Math.min(longest, Math.sqrt(first / second)));
            for (int i = 0; i <= last; i++) {
                for (int j = 0; j <= i; j++) {
                    leap[i][j] = x[i][j] + 2 * length * (once[i][j] - x[i][j]) + length * length * leap[i][j];
                }
            }
            return length;
        }

        private double largestGap(double[][] a, double[][] b) {
            double largest = 0;
            for (int i = 0; i <= last; i++) {
                for (int j = 0; j <= i; j++) {
                    largest = Math.max(largest, Math.abs(a[i][j] - b[i][j]));
                }
            }
            return largest;
        }

        private Optional<Unrestricted> result(double value) {
            // On the way to a singular matrix, steps shrink with its smallest eigenvalue, and so look converged.
            double least = moments.isComplete() ? DEGENERATE : Math.sqrt(DEGENERATE);
            if (Cholesky.factor(Matrices.copy(covariance), last, least) < last) {
                return Optional.empty();
            }
            double[] scale = moments.patterns().scale();
            for (int i = 0; i < last; i++) {
                mean[i] = moments.patterns().centre()[i] + scale[i] * mean[i];
                for (int j = 0; j <= i; j++) {
                    covariance[i][j] *= scale[i] * scale[j];
                }
            }
            Matrices.mirrorLower(covariance, last);
            return Optional.of(new Unrestricted(-value - NormalDensity.constant(moments), mean, covariance));
        }
    }
}
