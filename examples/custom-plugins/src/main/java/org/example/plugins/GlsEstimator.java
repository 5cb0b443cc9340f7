package org.example.plugins;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.Moments;

/** Generalised least squares. It supplies a discrepancy, and the engine does the rest. */
public final class GlsEstimator implements Estimator {
    @Override
    public String id() {
        return "gls";
    }

    @Override
    public String description() {
        return "generalised least squares";
    }

    @Override
    public Fit fit(FitRequest request) {
        return request.engine().minimise(request, GlsEstimator::discrepancy);
    }

    /** F = tr[(I − S⁻¹Σ)²]/2 + (m − μ)′S⁻¹(m − μ). */
    private static ToDoubleFunction<Moments> discrepancy(Moments sample) {
        RealMatrix s = covariances(sample);
        RealVector m = means(sample);
        RealMatrix weight = MatrixUtils.inverse(s);
        return implied -> {
            RealMatrix misfit = weight.multiply(s.subtract(covariances(implied)));
            RealVector gap = m.subtract(means(implied));
            return misfit.multiply(misfit).getTrace() / 2 + gap.dotProduct(weight.operate(gap));
        };
    }

    private static RealMatrix covariances(Moments moments) {
        return MatrixUtils.createRealMatrix(moments.covariances().toArray());
    }

    private static RealVector means(Moments moments) {
        return MatrixUtils.createRealVector(
                moments.means().stream().mapToDouble(Double::doubleValue).toArray());
    }
}
