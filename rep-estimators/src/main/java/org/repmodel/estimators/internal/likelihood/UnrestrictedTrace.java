package org.repmodel.estimators.internal.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.estimators.internal.data.GroupRows;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.internal.inference.Identification;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/** Computes tr(A⁻¹B) of one group's unrestricted model and of its baseline, for the scaled χ². B sums over units. */
final class UnrestrictedTrace {
    /** With missing values, A has p(p + 3)/2 rows, which past this many variables is too large to invert. */
    static final int MOST_VARIABLES = 80;

    private final GroupRows rows;
    private final boolean hasMeans;
    /** Each row's cluster, or null if rows are independent. */
    private final int @Nullable [] clusterOf;

    private final int[][] clusters;

    UnrestrictedTrace(ObservedData data, int group) {
        rows = data.rows().get(group);
        hasMeans = data.model().hasMeans();
        clusterOf = data.clusters().map(units -> units.ofRows(group)).orElse(null);
        clusters = data.clusters().map(units -> units.members(group)).orElse(new int[0][]);
    }

    /** Returns the trace of the unrestricted model, or NaN if it cannot be computed. */
    double ofAll(PatternMoments moments, Unrestricted estimates) {
        return moments.isComplete() ? ofCompleteRows(rows, moments) : withMissingValues(rows, moments, estimates);
    }

    /** Returns the same for some of the variables alone. */
    double of(int[] variables) {
        if (variables.length == 0) {
            return 0;
        }
        GroupRows some = rows.only(variables);
        PatternMoments moments = PatternMoments.of(some);
        if (moments.isComplete() || variables.length == 1) {
            return ofCompleteRows(some, moments);
        }
        return Unrestricted.of(moments)
                .map(estimates -> withMissingValues(some, moments, estimates))
                .orElse(Double.NaN);
    }

    private double withMissingValues(GroupRows some, PatternMoments moments, Unrestricted estimates) {
        int count = estimates.means().length;
        if (count > MOST_VARIABLES) {
            return Double.NaN;
        }
        List<Parameter> table = new ArrayList<>();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int i = 0; i < count; i++) {
            table.add(Parameter.intercept("v" + i));
            values.add(estimates.means()[i]);
            for (int j = 0; j <= i; j++) {
                table.add(Parameter.covariance("v" + i, "v" + j));
                values.add(estimates.covariances()[i][j]);
            }
        }
        CompiledModel saturated = new CompiledModel(ParameterTable.of(table));
        Likelihood likelihood = new Likelihood(saturated, List.of(moments));
        likelihood.value(saturated.parameters(values.build().toArray()));
        ArrowMatrix hessian = saturated.newInformation();
        likelihood.addHessian(hessian);
        if (hessian.factor(Identification.TOLERANCE) < hessian.size()) {
            return Double.NaN;
        }
        if (clusterOf == null) {
            return likelihood.scoreProducts(List.of(some)).traceWith(hessian.inverse());
        }
        double[][] scores = new double[clusters.length][hessian.size()];
        likelihood.addScores(0, some, clusterOf, scores);
        return new Influences(scores, hessian).trace();
    }

    /**
     * With z a row made white, a unit adds |Σ(zz′ − I)|²/2n for the covariances, and |Σz|²/n for the means. A row may
     * lack all its values, but not just some.
     */
    private double ofCompleteRows(GroupRows some, PatternMoments moments) {
        int count = moments.width() - 1;
        double[][] root = new double[count][count];
        double n = moments.together(0, 0);
        for (int i = 0; i < count; i++) {
            Matrices.addScaled(root[i], 1 / n, moments.total()[i], count); // the rows are centred
        }
        if (Cholesky.factor(root, count, 0) < count) {
            return Double.NaN;
        }
        double sum = 0;
        double[] row = new double[count + 1];
        for (int i = 0; clusterOf == null && i < some.size(); i++) {
            if (whiten(some, i, root, row)) {
                double distance = Matrices.dot(row, row, count);
                sum += (distance * distance - 2 * distance + count) / 2 + (hasMeans ? distance : 0);
            }
        }
        double[][] products = new double[count + 1][count + 1];
        for (int[] cluster : clusters) {
            Matrices.clear(products);
            for (int i : cluster) {
                boolean present = whiten(some, i, root, row);
                for (int a = 0; present && a <= count; a++) {
                    Matrices.addScaled(products[a], row[a], row, a + 1);
                }
            }
            for (int a = 0; a < count; a++) {
                double excess = products[a][a] - products[count][count];
                sum += Matrices.dot(products[a], products[a], a) + excess * excess / 2;
            }
            sum += hasMeans ? Matrices.dot(products[count], products[count], count) : 0;
        }
        return sum / n;
    }

    private static boolean whiten(GroupRows some, int i, double[][] root, double[] row) {
        some.read(i, row);
        Cholesky.forward(root, root.length, row);
        return some.patterns().missing()[some.patternOf(i)].length == 0;
    }
}
