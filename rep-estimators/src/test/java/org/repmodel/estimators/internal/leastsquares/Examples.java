package org.repmodel.estimators.internal.leastsquares;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.estimation.Observations;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;

/** Skewed data that R can make again exactly, and a factor model for them. */
final class Examples {

    static final List<String> ITEMS = List.of("y1", "y2", "y3", "y4");

    private static final double[] LOADINGS = {1, 0.8, 0.6, 1.2};
    private static final int ROWS = 400;
    private static final long MODULUS = 2_147_483_647;

    private long state = 1;

    private Examples() {}

    /** Returns the square of a uniform number from Park and Miller's generator. */
    private double next() {
        state = 16_807 * state % MODULUS;
        return Math.pow((double) state / MODULUS, 2);
    }

    static Dataset data() {
        Examples random = new Examples();
        double[] x = new double[ROWS];
        double[][] y = new double[ITEMS.size()][ROWS];
        for (int row = 0; row < ROWS; row++) {
            x[row] = 3 * random.next();
            double factor = 0.4 * x[row] + 3 * random.next();
            for (int item = 0; item < y.length; item++) {
                y[item][row] = LOADINGS[item] * factor + 2 * random.next();
            }
        }
        List<Column> columns = new ArrayList<>();
        for (int item = 0; item < y.length; item++) {
            columns.add(Column.numeric(ITEMS.get(item), y[item]));
        }
        columns.add(Column.numeric("x", x));
        columns.add(Column.numeric(
                "g", IntStream.range(0, ROWS).mapToDouble(row -> row % 2).toArray()));
        return Dataset.of(columns);
    }

    /** Returns {@code f =~ y1 + a*y2 + a*y3 + y4}. */
    static List<Parameter> factorRows() {
        List<Parameter> rows = new ArrayList<>(List.of(
                Parameter.loading("f", "y1").fixedAt(1),
                Parameter.loading("f", "y2").named("a"),
                Parameter.loading("f", "y3").named("a"),
                Parameter.loading("f", "y4"),
                Parameter.covariance("f", "f")));
        ITEMS.forEach(item -> rows.add(Parameter.covariance(item, item)));
        return rows;
    }

    static ParameterTable factor() {
        return ParameterTable.of(factorRows());
    }

    /** Adds {@code f ~ x}, with x held at its sample variance. */
    static ParameterTable withPredictor() {
        List<Parameter> rows = factorRows();
        rows.add(Parameter.regression("f", "x"));
        rows.add(Parameter.covariance("x", "x").atSampleValue());
        return ParameterTable.of(rows).withExogenous(List.of("x"));
    }

    /** Returns the factor model in two groups, with free intercepts and {@code a} shared. */
    static ParameterTable inGroups() {
        List<Parameter> one = factorRows();
        ITEMS.forEach(item -> one.add(Parameter.intercept(item)));
        List<Parameter> rows = Stream.of(0, 1)
                .flatMap(group -> one.stream().map(row -> row.inGroup(group)))
                .toList();
        return ParameterTable.of(rows, List.of(), List.of(), List.of("0", "1"));
    }

    static Observations.Rows rows(ParameterTable table) {
        return new Observations.Rows(
                data(), table.groups().isEmpty() ? Optional.empty() : Optional.of("g"), Optional.empty());
    }

    /** Returns generalised least squares, ½·tr[(I − S⁻¹Σ)²]. */
    static ToDoubleFunction<Moments> gls(Moments sample) {
        RealMatrix inverse = MatrixUtils.inverse(covariances(sample));
        return implied -> {
            RealMatrix residuals = inverse.multiply(covariances(sample).subtract(covariances(implied)));
            return residuals.multiply(residuals).getTrace() / 2;
        };
    }

    /** Returns maximum likelihood, tr(SΣ⁻¹) − log|SΣ⁻¹| − p. */
    static ToDoubleFunction<Moments> ml(Moments sample) {
        return implied -> {
            RealMatrix ratio = covariances(sample).multiply(MatrixUtils.inverse(covariances(implied)));
            return ratio.getTrace() - Math.log(new LUDecomposition(ratio).getDeterminant()) - ratio.getRowDimension();
        };
    }

    /** Returns unweighted least squares over the lower triangle. */
    static ToDoubleFunction<Moments> uls(Moments sample) {
        return implied -> {
            double sum = 0;
            for (int i = 0; i < sample.variables().size(); i++) {
                for (int j = 0; j <= i; j++) {
                    sum += Math.pow(
                            sample.covariances().get(i, j)
                                    - implied.covariances().get(i, j),
                            2);
                }
            }
            return sum;
        };
    }

    private static RealMatrix covariances(Moments moments) {
        return MatrixUtils.createRealMatrix(moments.covariances().toArray());
    }
}
