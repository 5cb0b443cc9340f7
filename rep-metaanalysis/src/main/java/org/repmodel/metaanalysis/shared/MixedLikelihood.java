package org.repmodel.metaanalysis.shared;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.repmodel.api.EstimationException;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;
import org.repmodel.numerics.shared.NewtonSearch;
import org.repmodel.numerics.shared.Objective;

/**
 * The negative log-likelihood of a linear model with variance components τ², as a function of τ² alone: at each τ² the
 * coefficients β take their generalised least-squares values. A subclass supplies the sums that its structure allows.
 */
abstract class MixedLikelihood implements Objective {
    static final double LOG_TWO_PI = Math.log(2 * Math.PI);

    /** A search from another start goes on to full precision only if it is ahead at this decrement. */
    private static final double ROUGH = 1e-4;

    final double[] beta;
    /** X′V⁻¹X in the lower triangle, then its Cholesky factor. */
    final double[][] information;
    /** The second derivatives in τ² and β: a row for each τ². */
    final double[][] cross;
    /** The lower triangle of the expected information of τ², ½tr(V⁻¹VₖV⁻¹Vₗ), where Vₖ is V's derivative. */
    final double[][] expected;
    /** The lower triangle of a′VₖV⁻¹Vₗa, where a = V⁻¹(y − Xβ). Less {@link #expected}, it is the observed information. */
    final double[][] quadratic;

    /** The residuals' r′V⁻¹r at the last value, which is Cochran's Q where every τ² is 0. */
    double residualSquares;

    MixedLikelihood(int coefficients, int variances) {
        beta = new double[coefficients];
        information = new double[coefficients][coefficients];
        cross = new double[variances][coefficients];
        expected = new double[variances][variances];
        quadratic = new double[variances][variances];
    }

    /**
     * Estimates and their covariances, from the observed information over β and the τ² that are not at zero.
     *
     * @param tau2Se NaN for a τ² at zero
     */
    record Solution(double[] beta, double[][] covariance, double[] tau2, double[] tau2Se, double minus2ll) {}

    /** Adds the gradient in τ², and the sums in {@link #cross}, {@link #expected} and {@link #quadratic}. */
    abstract void addDerivatives(double[] gradient);

    /** Turns {@link #information} into its factor and {@link #beta} from X′V⁻¹y into β; false if it is singular. */
    final boolean solveCoefficients() {
        if (Cholesky.factor(information, beta.length, 1e-14) < beta.length) {
            return false;
        }
        Cholesky.solve(information, beta.length, beta);
        return true;
    }

    @Override
    public final void gradient(double[] gradient) {
        Arrays.fill(gradient, 0);
        Matrices.clear(cross);
        Matrices.clear(expected);
        Matrices.clear(quadratic);
        addDerivatives(gradient);
        for (double[] row : cross) {
            Cholesky.forward(information, beta.length, row);
        }
    }

    @Override
    public final void addScoringMatrix(ArrowMatrix matrix) {
        for (int k = 0; k < cross.length; k++) {
            for (int l = 0; l <= k; l++) {
                matrix.add(k, l, expected[k][l]);
            }
        }
    }

    @Override
    public final void addHessian(ArrowMatrix matrix) {
        for (int k = 0; k < cross.length; k++) {
            for (int l = 0; l <= k; l++) {
                matrix.add(k, l, hessian(k, l));
            }
        }
    }

    final double hessian(int k, int l) {
        return quadratic[k][l] - expected[k][l] - Matrices.dot(cross[k], cross[l], beta.length);
    }

    /**
     * Returns the best of the minima found from these starts, which are overwritten. The likelihood can have a minimum
     * on a boundary as well as one inside.
     */
    static double[] minimise(Objective objective, List<double[]> starts, String model) {
        int size = starts.get(0).length;
        NewtonSearch optimiser = new NewtonSearch(ArrowMatrix.dense(size));
        for (int k = 0; k < size; k++) {
            optimiser.setLowerBound(k, 0);
        }
        double[] best = null;
        double least = Double.POSITIVE_INFINITY;
        for (double[] tau2 : starts) {
            boolean promising =
                    best == null || (optimiser.minimise(objective, tau2, ROUGH) && optimiser.minimum() < least - 1e-9);
            if (promising && optimiser.minimise(objective, tau2, NewtonSearch.PRECISE)) {
                best = tau2;
                least = optimiser.minimum();
            }
        }
        if (best == null) {
            throw new EstimationException(
                    "The variances of " + model + " did not converge. Look for effects or sampling variances that are"
                            + " many orders of magnitude from the rest.",
                    List.of("tau2"));
        }
        return best;
    }

    final Solution solution(double[] tau2) {
        return solution(tau2, false);
    }

    /**
     * Returns the solution at a minimum.
     *
     * @param knownVariances whether β's covariance is (X′V⁻¹X)⁻¹, as if τ² were known
     */
    final Solution solution(double[] tau2, boolean knownVariances) {
        double minus2ll = 2 * value(tau2);
        gradient(new double[tau2.length]);
        int[] free = IntStream.range(0, tau2.length).filter(k -> tau2[k] > 0).toArray();
        double[][] hessian = new double[free.length][free.length];
        double[][] shifts = new double[free.length][];
        for (int k = 0; k < free.length; k++) {
            for (int l = 0; l <= k; l++) {
                hessian[k][l] = hessian(free[k], free[l]);
            }
            shifts[k] = cross[free[k]].clone();
            Cholesky.backward(information, beta.length, shifts[k]);
        }
        double[][] covariance = Matrices.copy(information);
        Cholesky.invert(covariance, beta.length);
        double[] tau2Se = new double[tau2.length];
        Arrays.fill(tau2Se, Double.NaN);
        // The block inverse: β's covariance at known τ², plus what τ²'s own error carries into β.
        Optional<double[][]> inverse = free.length == 0 ? Optional.empty() : Cholesky.inverse(hessian);
        if (inverse.isPresent()) {
            double[][] carried = Matrices.sandwich(Matrices.transpose(shifts), inverse.get());
            for (int i = 0; !knownVariances && i < beta.length; i++) {
                Matrices.addScaled(covariance[i], 1, carried[i], beta.length);
            }
            for (int k = 0; k < free.length; k++) {
                tau2Se[free[k]] = Math.sqrt(inverse.get()[k][k]);
            }
        }
        return new Solution(beta.clone(), covariance, tau2, tau2Se, minus2ll);
    }
}
