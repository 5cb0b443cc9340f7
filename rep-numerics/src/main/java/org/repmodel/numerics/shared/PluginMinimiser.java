package org.repmodel.numerics.shared;

import java.util.Arrays;
import java.util.Optional;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.Optimiser;
import org.repmodel.api.estimation.Search;

/** Searches with a plugin's optimiser, and takes its answer only if that is a minimum. */
public final class PluginMinimiser implements Minimiser {
    /** A hundredth of a standard error, squared. */
    private static final double LARGEST_DECREMENT = 1e-4;

    private final Optimiser plugin;
    private final FitOptions options;
    private final NewtonSearch newton;
    private double minimum = Double.NaN;

    /** Creates the search. {@code newton} is the engine's own, which knows the bounds and the curvature's shape. */
    public PluginMinimiser(Optimiser plugin, FitOptions options, NewtonSearch newton) {
        this.plugin = plugin;
        this.options = options;
        this.newton = newton;
    }

    @Override
    public boolean minimise(Objective objective, double[] x, double tolerance) {
        double[] lower = newton.lowerBounds();
        Arrays.setAll(x, i -> Math.max(x[i], lower[i]));
        minimum = objective.value(x);
        if (!Double.isFinite(minimum)) {
            return false;
        }
        Optional<double[]> found =
                x.length == 0 ? Optional.of(x) : plugin.minimise(new Request(objective, x, tolerance));
        found.ifPresent(point -> Arrays.setAll(x, i -> Math.max(point[i], lower[i])));
        minimum = objective.value(x);
        return found.isPresent() && Double.isFinite(minimum) && newton.decrement(objective, x) < LARGEST_DECREMENT;
    }

    @Override
    public double minimum() {
        return minimum;
    }

    private final class Request implements Search {
        private final Objective objective;
        private final double[] start;
        private final double tolerance;

        Request(Objective objective, double[] start, double tolerance) {
            this.objective = objective;
            this.start = start.clone();
            this.tolerance = tolerance;
        }

        @Override
        public FitOptions options() {
            return options;
        }

        @Override
        public double[] start() {
            return start.clone();
        }

        @Override
        public double[] lowerBounds() {
            return newton.lowerBounds();
        }

        @Override
        public double value(double[] point) {
            return objective.value(point);
        }

        @Override
        public double[] gradient(double[] point) {
            double[] gradient = new double[point.length];
            if (Double.isFinite(objective.value(point))) {
                objective.gradient(gradient);
            } else {
                Arrays.fill(gradient, Double.NaN);
            }
            return gradient;
        }

        @Override
        public double[][] curvature(double[] point) {
            boolean defined = Double.isFinite(objective.value(point));
            ArrowMatrix matrix = ArrowMatrix.dense(point.length);
            objective.addScoringMatrix(matrix);
            double[][] dense = new double[point.length][point.length];
            for (int i = 0; i < dense.length; i++) {
                for (int j = 0; j < dense.length; j++) {
                    dense[i][j] = defined ? matrix.get(i, j) : Double.NaN;
                }
            }
            return dense;
        }

        @Override
        public Optional<double[]> newton(double[] from) {
            double[] point = from.clone();
            return newton.minimise(objective, point, tolerance) ? Optional.of(point) : Optional.empty();
        }
    }
}
