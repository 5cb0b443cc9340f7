package org.repmodel.numerics.shared;

/** A search for the minimum of an {@link Objective}. It serves one thread. */
public interface Minimiser {
    /**
     * Moves x to a minimum. The objective's last evaluation is at the final x.
     *
     * @param tolerance the Newton decrement at which to stop
     * @return whether the search converged
     */
    boolean minimise(Objective objective, double[] x, double tolerance);

    /** After a search that converged, takes the step that it would have taken next, without evaluating the objective there. */
    default void finishStep(double[] x) {}

    /** Returns the value at which the last search ended. */
    double minimum();

    /** Limits the steps of later searches, as far as the method has steps; {@link Integer#MAX_VALUE} lifts the limit. */
    default void limitSteps(int steps) {}

    /** Gives later searches a factored curvature to start with: that of a minimum near theirs. It is only read. */
    default void expectNearby(ArrowMatrix factoredCurvature) {}
}
