package org.repmodel.numerics.shared;

/**
 * A smooth function to minimise, on the scale of a negative log-likelihood: the inverse of its Hessian is the
 * estimates' covariance matrix. Derivatives are taken at the point last given to {@link #value}.
 */
public interface Objective {
    /** Returns the value at x, or NaN if x is outside the function's domain. */
    double value(double[] x);

    /** Overwrites the argument with the gradient. */
    void gradient(double[] gradient);

    /** Adds a cheap positive semi-definite stand-in for the Hessian, such as the expected information. */
    void addScoringMatrix(ArrowMatrix matrix);

    /** Adds the Hessian, or the best available approximation of it. */
    default void addHessian(ArrowMatrix matrix) {
        addScoringMatrix(matrix);
    }
}
