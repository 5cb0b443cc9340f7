package org.repmodel.estimators.internal.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.repmodel.api.EstimationException;
import org.repmodel.api.model.Parameter;
import org.repmodel.estimators.internal.inference.Identification;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Dual;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.estimators.shared.model.ImpliedMoments;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Matrices;
import org.repmodel.numerics.shared.Minimiser;
import org.repmodel.numerics.shared.NewtonSearch;
import org.repmodel.numerics.shared.Objective;

/** Half the sum of the groups' n·F, as a function of θ. It is a workspace for one thread. */
final class MomentObjective implements Objective {
    private static final double SAME_VALUE = 1e-6;

    private final CompiledModel model;
    private final List<Loss> losses;
    private final Function<double[], Dual[]> rowsAt;
    private final ImpliedMoments[] implied;
    private final double[][] vectors;
    private final List<NavigableMap<Integer, double[]>> jacobians = new ArrayList<>();
    private Dual[] rows = {};

    /** {@code rowsAt} gives the value and the gradient of every row at θ. */
    MomentObjective(CompiledModel model, List<Loss> losses, Function<double[], Dual[]> rowsAt) {
        this.model = model;
        this.losses = losses;
        this.rowsAt = rowsAt;
        implied = new ImpliedMoments[losses.size()];
        Arrays.setAll(implied, group -> new ImpliedMoments(model, group));
        vectors = losses.stream().map(loss -> new double[loss.sample().size()]).toArray(double[][]::new);
    }

    /** Returns the objective of a table whose rows are free, fixed, or held at their sample values. */
    static MomentObjective of(CompiledModel model, List<Loss> losses) {
        double[] values = new double[model.rowCount()];
        for (int row = 0; row < values.length; row++) {
            Parameter parameter = model.table().rows().get(row);
            if (parameter.status() == Parameter.Status.SAMPLE) {
                values[row] = losses.get(parameter.group()).sample().value(model.entry(row));
            }
        }
        return new MomentObjective(model, losses, theta -> {
            model.fill(theta, values);
            return model.withGradients(values);
        });
    }

    List<Loss> losses() {
        return losses;
    }

    /** Returns the rows at the last θ. */
    Dual[] rows() {
        return rows;
    }

    double[] rowValues() {
        return Arrays.stream(rows).mapToDouble(Dual::value).toArray();
    }

    /** Returns a group's implied moments at the last θ. */
    double[] vector(int group) {
        return vectors[group];
    }

    @Override
    public double value(double[] theta) {
        rows = rowsAt.apply(theta);
        jacobians.clear();
        double[] values = rowValues();
        double sum = 0;
        for (int group = 0; group < implied.length; group++) {
            Loss loss = losses.get(group);
            implied[group].update(values);
            loss.sample().implied(implied[group], vectors[group]);
            sum += loss.n() * loss.value(vectors[group]) / 2;
        }
        return sum;
    }

    /** Returns Δ: the derivatives of a group's moments in each parameter that they depend on. */
    private NavigableMap<Integer, double[]> jacobian(int group) {
        while (jacobians.size() <= group) {
            int next = jacobians.size();
            NavigableMap<Integer, double[]> jacobian = new TreeMap<>();
            double[] slopes = new double[vectors[next].length];
            for (Entry entry : model.entries(next)) {
                Dual row = rows[entry.row()];
                if (row.terms() > 0) {
                    losses.get(next).sample().slopes(implied[next], entry, slopes);
                }
                for (int term = 0; term < row.terms(); term++) {
                    double[] column = jacobian.computeIfAbsent(row.parameterOf(term), key -> new double[slopes.length]);
                    Matrices.addScaled(column, row.slopeOf(term), slopes, slopes.length);
                }
            }
            jacobians.add(jacobian);
        }
        return jacobians.get(group);
    }

    @Override
    public void gradient(double[] gradient) {
        Arrays.fill(gradient, 0);
        for (int group = 0; group < implied.length; group++) {
            Loss loss = losses.get(group);
            double[] half = loss.halfGradient(vectors[group]);
            jacobian(group)
                    .forEach((parameter, column) ->
                            gradient[parameter] += loss.n() * Matrices.dot(column, half, half.length));
        }
    }

    /** Adds the Gauss–Newton matrix, the sum of n·Δ′WΔ. */
    @Override
    public void addScoringMatrix(ArrowMatrix matrix) {
        for (int group = 0; group < implied.length; group++) {
            double[][] slopes = jacobian(group).values().toArray(double[][]::new);
            add(group, Matrices.sandwich(slopes, losses.get(group).weight()), matrix);
        }
    }

    /** Adds a group's part of the gradient's covariance matrix, n·Δ′WΓWΔ. */
    void addGradientCovariance(int group, double[][] gamma, ArrowMatrix matrix) {
        double[][] slopes = jacobian(group).values().toArray(double[][]::new);
        add(group, Matrices.sandwich(Matrices.multiply(slopes, losses.get(group).weight()), gamma), matrix);
    }

    private void add(int group, double[][] products, ArrowMatrix matrix) {
        int[] parameters =
                jacobian(group).keySet().stream().mapToInt(Integer::intValue).toArray();
        for (int a = 0; a < parameters.length; a++) {
            for (int b = 0; b <= a; b++) {
                matrix.add(parameters[a], parameters[b], losses.get(group).n() * products[a][b]);
            }
        }
    }

    /** Returns the Gauss–Newton matrix at the last θ. */
    ArrowMatrix information() {
        ArrowMatrix information = model.newInformation();
        addScoringMatrix(information);
        return information;
    }

    /**
     * Returns the lowest minimum found from these starts, which are overwritten, and stays evaluated there.
     *
     * @throws EstimationException if the model is not identified, or no search converges
     */
    double[] minimise(List<double[]> starts, Minimiser optimiser) {
        double[] best = null;
        double least = Double.POSITIVE_INFINITY;
        EstimationException failure = null;
        for (double[] theta : starts) {
            boolean converged = optimiser.minimise(this, theta, NewtonSearch.PRECISE);
            List<String> unidentified = Identification.involved(model, information(), Identification.TOLERANCE);
            if (converged && unidentified.isEmpty()) {
                if (optimiser.minimum() < least - SAME_VALUE) {
                    best = theta;
                    least = optimiser.minimum();
                }
            } else if (failure == null) {
                failure = converged
                        ? Identification.notIdentified(model, unidentified)
                        : Identification.notConverged(model, information());
            }
        }
        if (best == null) {
            throw Objects.requireNonNull(failure);
        }
        value(best);
        return best;
    }
}
