package org.repmodel.estimators.internal.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.estimators.internal.data.GroupRows;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.internal.inference.Identification;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/** Computes tr(A₁⁻¹B₁) of one group's unrestricted model, for the scaled χ². */
final class UnrestrictedTrace {
    /** With missing values, A₁ has p(p + 3)/2 rows, which past this many variables is too large to invert. */
    static final int MOST_VARIABLES = 80;

    private UnrestrictedTrace() {}

    /** Returns the trace, or NaN if it cannot be computed. */
    static double of(GroupRows rows, PatternMoments moments, Unrestricted estimates, boolean hasMeans) {
        if (moments.isComplete()) {
            return ofCompleteRows(rows, moments, hasMeans);
        }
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
        return hessian.factor(Identification.TOLERANCE) < hessian.size()
                ? Double.NaN
                : likelihood.scoreProducts(List.of(rows)).traceWith(hessian.inverse());
    }

    /** With d a row's squared Mahalanobis distance, the covariances give the mean of (d² − 2d + p)/2, and the means p. */
    static double ofCompleteRows(GroupRows rows, PatternMoments moments, boolean hasMeans) {
        int width = moments.width();
        double[][] factor = Matrices.copy(moments.total());
        if (Cholesky.factor(factor, width, 0) < width) {
            return Double.NaN;
        }
        double[] row = new double[width];
        double sum = 0;
        for (int i = 0; i < rows.size(); i++) {
            rows.read(i, row);
            Cholesky.forward(factor, width, row);
            double distance = moments.n() * Matrices.dot(row, row, width) - 1;
            sum += (distance * distance - 2 * distance + width - 1) / 2;
        }
        return sum / moments.n() + (hasMeans ? width - 1 : 0);
    }
}
