package org.repmodel.estimators.internal.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.repmodel.api.InputException;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Dual;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.estimators.shared.model.ImpliedMoments;
import org.repmodel.estimators.shared.model.StartingValues;

/**
 * A model of correlations, in which every variable has variance 1. Residual variances ψ are then no parameters. With T
 * the total effects, variable i's variance is linear in them with slopes T²ᵢⱼ, so they solve a linear system.
 */
final class UnitVariances {
    private final CompiledModel written;
    private final CompiledModel model;
    private final ImpliedMoments implied;
    private final int[] varianceRows;

    UnitVariances(ParameterTable table) {
        if (table.hasMeans() || !table.groups().isEmpty()) {
            throw new InputException("A model of pooled correlations has no intercepts and no groups. Remove them.");
        }
        List<Parameter> rows = new ArrayList<>();
        Set<String> lacking = new LinkedHashSet<>(table.observed());
        lacking.addAll(table.latent());
        for (Parameter row : table.rows()) {
            rows.add(row.status() == Parameter.Status.SAMPLE ? row.startingAt(Double.NaN) : row);
            if (row.isVariance()) {
                lacking.remove(row.lhs());
            }
        }
        lacking.forEach(name -> rows.add(Parameter.covariance(name, name)));
        written = new CompiledModel(ParameterTable.of(rows, table.definitions(), table.constraints(), List.of()));
        model = new CompiledModel(written.table().withRows(withDerivedVariances(rows)));
        implied = new ImpliedMoments(model, 0);
        varianceRows = new int[model.variableCount()];
        for (Entry entry : model.entries(0)) {
            if (entry.isVariance()) {
                varianceRows[entry.to()] = entry.row();
            }
        }
    }

    private List<Parameter> withDerivedVariances(List<Parameter> rows) {
        List<Parameter> derived = new ArrayList<>(rows);
        for (int i = 0; i < rows.size(); i++) {
            Parameter row = rows.get(i);
            if (!row.isVariance()) {
                continue;
            }
            int variable = written.entry(i).to();
            int[] paths = Arrays.stream(written.entries(0))
                    .filter(entry -> entry.path() && entry.to() == variable)
                    .mapToInt(Entry::row)
                    .toArray();
            if (!row.isFree()
                    && row.value() == 0
                    && paths.length == 1
                    && (rows.get(paths[0]).isFree() || rows.get(paths[0]).value() == 1)) {
                derived.set(paths[0], rows.get(paths[0]).fixedAt(1)); // a sole indicator is its factor
            } else if (row.isFree() ? isConstrained(i) : row.value() != 1) {
                throw new InputException("'" + row.formula() + "' cannot be fixed or constrained: with correlations,"
                        + " every variance is 1 and residual variances follow. Constrain the paths to '" + row.lhs()
                        + "' instead.");
            }
            derived.set(i, row.fixedAt(1)); // no parameter: rows() gives its value
        }
        return derived;
    }

    /** Returns whether a free row is tied to a value or to another row. */
    private boolean isConstrained(int row) {
        Dual form = written.form(row);
        return form.terms() != 1
                || IntStream.range(0, written.rowCount())
                        .filter(other -> other != row)
                        .mapToObj(written::form)
                        .anyMatch(other -> IntStream.range(0, other.terms())
                                .anyMatch(term -> other.parameterOf(term) == form.parameterOf(0)));
    }

    CompiledModel model() {
        return model;
    }

    /** Returns the model with its residual variances held at their values in these rows. */
    CompiledModel modelAt(Dual[] solved) {
        List<Parameter> rows = new ArrayList<>(model.table().rows());
        for (int row : varianceRows) {
            rows.set(row, rows.get(row).fixedAt(solved[row].value()));
        }
        return new CompiledModel(model.table().withRows(rows));
    }

    /** Returns the engine's usual starting values, standardized. */
    double[] start(PatternMoments moments, double boldness) {
        double[] values = new double[written.rowCount()];
        written.fill(StartingValues.of(written, List.of(moments), boldness), values);
        implied.update(values);
        for (Entry entry : model.entries(0)) {
            double to = implied.covariance(entry.to(), entry.to());
            double from = implied.covariance(entry.from(), entry.from());
            values[entry.row()] *= to > 0 && from > 0 ? Math.sqrt(entry.path() ? from / to : 1 / (from * to)) : 1;
        }
        return model.parameters(values);
    }

    /** Returns every row at θ. The residual variances are NaN if no values give unit variances. */
    Dual[] rows(double[] theta) {
        int size = varianceRows.length;
        double[] values = new double[model.rowCount()];
        model.fill(theta, values);
        Arrays.stream(varianceRows).forEach(row -> values[row] = 0);
        implied.update(values);
        double[][] slopes = new double[size][size];
        double[] shortfall = new double[size];
        for (int i = 0; i < size; i++) {
            shortfall[i] = 1 - implied.covariance(i, i);
            for (int j = 0; j < size; j++) {
                slopes[i][j] = implied.total(i, j) * implied.total(i, j);
            }
        }
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(slopes)).getSolver();
        if (!solver.isNonSingular()) {
            Arrays.stream(varianceRows).forEach(row -> values[row] = Double.NaN);
            return model.withGradients(values);
        }
        RealMatrix inverse = solver.getInverse();
        double[] residuals = inverse.operate(shortfall);
        BitSet predicted = new BitSet();
        Arrays.stream(model.entries(0)).filter(Entry::path).forEach(entry -> predicted.set(entry.to()));
        for (int i = 0; i < size; i++) {
            values[varianceRows[i]] = predicted.get(i) ? residuals[i] : 1;
        }
        implied.update(values);
        Dual[] rows = model.withGradients(values);
        Dual[] variances = new Dual[size];
        Arrays.setAll(variances, i -> variance(i, rows));
        // The residual variances move so as to undo what θ does to the total ones.
        for (int i : predicted.stream().toArray()) {
            Dual residual = Dual.constant(0);
            for (int j = 0; j < size; j++) {
                residual = residual.plus(-inverse.getEntry(i, j), variances[j]);
            }
            rows[varianceRows[i]] = residual.at(residuals[i]);
        }
        return rows;
    }

    /** Returns the gradient that a variable's variance would have if the residual variances stood still. */
    private Dual variance(int variable, Dual[] rows) {
        Dual variance = Dual.constant(0);
        for (Entry entry : model.entries(0)) {
            variance = variance.plus(implied.covarianceSlope(variable, variable, entry), rows[entry.row()]);
        }
        return variance;
    }
}
