package org.repmodel.numerics.shared;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Minimises an {@link Objective} by scoring and Newton steps with a line search, within optional lower bounds.
 *
 * <p>A factored curvature matrix is kept, with limited-memory BFGS corrections, for as long as it makes quick progress.
 * Convergence is judged by the Newton decrement g′H⁻¹g, the squared distance to the minimum in standard errors, so no
 * decision depends on the parameters' units. An optimiser allocates only when it is created, and serves one thread.
 */
public final class NewtonSearch implements Minimiser {
    /** A decrement that leaves estimates within a millionth of a standard error. */
    public static final double PRECISE = 1e-13;

    private static final int MOST_ITERATIONS = 1500;
    private static final int MOST_HALVINGS = 40;
    private static final int MOST_IDLE_STEPS = 8;
    private static final int MEMORY = 6;
    /** Where rounding stops all progress, a decrement below this still counts as converged. */
    private static final double ACCEPTABLE = 1e-7;
    /** Curvature is renewed when a step leaves more than this share of the decrement. */
    private static final double SLOW = 0.35;
    /** Scoring is safer far from the minimum, so the Hessian waits for a decrement below this, or for many steps. */
    private static final double NEAR = 2;

    private static final int PATIENCE = 12;

    private final int size;
    private final ArrowMatrix curvature;
    private final ArrowMatrix factor;
    private final double[] lower;
    private final boolean[] held;
    private final double[] gradient;
    private final double[] direction;
    private final double[] trial;
    private final double[][] steps;
    private final double[][] changes;
    private final double[] products = new double[MEMORY];
    private final double[] weights = new double[MEMORY];
    private int remembered;
    private @Nullable ArrowMatrix nearby;
    private int mostIterations = MOST_ITERATIONS;
    private double value;

    /** Creates an optimiser without bounds, for curvature of the given shape. */
    public NewtonSearch(ArrowMatrix shape) {
        size = shape.size();
        curvature = shape;
        factor = shape.copy();
        lower = new double[size];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        held = new boolean[size];
        gradient = new double[size];
        direction = new double[size];
        trial = new double[size];
        steps = new double[MEMORY][size];
        changes = new double[MEMORY][size];
    }

    public void setLowerBound(int parameter, double bound) {
        lower[parameter] = bound;
    }

    @Override
    public void limitSteps(int steps) {
        mostIterations = Math.min(steps, MOST_ITERATIONS);
    }

    @Override
    public void expectNearby(ArrowMatrix factoredCurvature) {
        nearby = factoredCurvature;
    }

    @Override
    public void finishStep(double[] x) {
        for (int i = 0; i < size; i++) {
            x[i] = Math.max(x[i] - direction[i], lower[i]);
        }
    }

    public double[] lowerBounds() {
        return lower.clone();
    }

    /** Returns the squared distance to the minimum in standard errors, from x, where the objective was last evaluated. */
    public double decrement(Objective objective, double[] x) {
        objective.gradient(gradient);
        updateHeld(x);
        return renewCurvature(objective, false) ? findDirection() : Double.NaN;
    }

    @Override
    public double minimum() {
        return value;
    }

    @Override
    public boolean minimise(Objective objective, double[] x, double tolerance) {
        for (int i = 0; i < size; i++) {
            x[i] = Math.max(x[i], lower[i]);
        }
        value = objective.value(x);
        if (!Double.isFinite(value)) {
            return false;
        }
        objective.gradient(gradient);
        boolean renew = nearby == null;
        if (nearby != null) {
            factor.set(nearby);
            Arrays.fill(held, false);
            remembered = 0;
        }
        double previous = Double.POSITIVE_INFINITY;
        int idle = 0;
        for (int iteration = 0; iteration < mostIterations; iteration++) {
            boolean fresh = updateHeld(x) || renew;
            if (fresh && !renewCurvature(objective, previous < NEAR || iteration > PATIENCE)) {
                return false;
            }
            double decrement = findDirection();
            if (decrement < tolerance) {
                return true;
            }
            double before = value;
            double length = searchLine(objective, x, decrement);
            idle = before - value > noise() ? 0 : idle + 1;
            if ((length == 0 && fresh) || idle > MOST_IDLE_STEPS) {
                Arrays.fill(direction, 0);
                return decrement < ACCEPTABLE;
            }
            renew = length < 1 || (!fresh && decrement > SLOW * previous);
            previous = decrement;
        }
        return false;
    }

    private double noise() {
        return 1e-14 * (Math.abs(value) + 1);
    }

    /** Holds the parameters that the gradient presses against their bounds, and returns whether that set changed. */
    private boolean updateHeld(double[] x) {
        boolean changed = false;
        for (int i = 0; i < size; i++) {
            boolean pressed = x[i] <= lower[i] && gradient[i] > 0;
            changed |= pressed != held[i];
            held[i] = pressed;
        }
        return changed;
    }

    private boolean renewCurvature(Objective objective, boolean exact) {
        remembered = 0;
        if (exact) {
            curvature.clear();
            objective.addHessian(curvature);
            if (factorWithRidge(0)) {
                return true;
            }
        }
        curvature.clear();
        objective.addScoringMatrix(curvature);
        // A model that is not identified here still gets a step, along the directions that are.
        for (double ridge = 0; ridge < 10; ridge = Math.max(1e-9, 100 * ridge)) {
            if (factorWithRidge(ridge)) {
                return true;
            }
        }
        return false;
    }

    private boolean factorWithRidge(double ridge) {
        factor.set(curvature);
        for (int i = 0; i < size; i++) {
            double diagonal = curvature.get(i, i);
            if (held[i] || (ridge > 0 && diagonal == 0)) {
                factor.hold(i);
            } else if (ridge > 0) {
                factor.add(i, i, ridge * diagonal);
            }
        }
        return factor.factor(1e-13) == size;
    }

    /** Sets the direction to H⁻¹g by the two-loop recursion, and returns the decrement. */
    private double findDirection() {
        for (int i = 0; i < size; i++) {
            direction[i] = held[i] ? 0 : gradient[i];
        }
        int oldest = Math.max(0, remembered - MEMORY);
        for (int k = remembered - 1; k >= oldest; k--) {
            int slot = k % MEMORY;
            weights[slot] = Matrices.dot(steps[slot], direction, size) / products[slot];
            Matrices.addScaled(direction, -weights[slot], changes[slot], size);
        }
        factor.solve(direction);
        for (int k = oldest; k < remembered; k++) {
            int slot = k % MEMORY;
            double correction = weights[slot] - Matrices.dot(changes[slot], direction, size) / products[slot];
            Matrices.addScaled(direction, correction, steps[slot], size);
        }
        for (int i = 0; i < size; i++) {
            direction[i] = held[i] ? 0 : direction[i];
        }
        return Matrices.dot(gradient, direction, size);
    }

    /** Halves the step until the value falls enough (Armijo). Returns the length taken, or 0 if x could not move. */
    private double searchLine(Objective objective, double[] x, double decrement) {
        double length = 1;
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double promised = 0;
            for (int i = 0; i < size; i++) {
                trial[i] = Math.max(x[i] - length * direction[i], lower[i]);
                promised += gradient[i] * (x[i] - trial[i]);
            }
            double reached = objective.value(trial);
            double slack = decrement < ACCEPTABLE ? 100 * noise() : 0;
            if (Double.isFinite(reached) && reached <= value - 0.05 * Math.max(promised, 0) + slack) {
                value = reached;
                moveTo(objective, x);
                return length;
            }
            length /= 2;
        }
        value = objective.value(x);
        return 0;
    }

    private void moveTo(Objective objective, double[] x) {
        double[] step = steps[remembered % MEMORY];
        double[] change = changes[remembered % MEMORY];
        objective.gradient(direction);
        for (int i = 0; i < size; i++) {
            step[i] = trial[i] - x[i];
            change[i] = held[i] ? 0 : direction[i] - gradient[i];
            x[i] = trial[i];
            gradient[i] = direction[i];
        }
        double product = Matrices.dot(step, change, size);
        products[remembered % MEMORY] = product;
        remembered = product > 0 ? remembered + 1 : 0;
    }
}
