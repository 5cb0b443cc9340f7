package org.repmodel.api.meta;

import java.util.List;
import java.util.Optional;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.Observations;
import org.repmodel.api.result.ChiSquareTest;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.Provenance;
import org.repmodel.api.result.Result;

/**
 * Correlation matrices pooled over studies, and the model fitted to them.
 *
 * @param pooled the correlations below the diagonal, column by column
 * @param correlations the same as a matrix, with the total sample size and their sampling covariance
 * @param homogeneity the multivariate Q: whether all studies share one matrix
 * @param minus2ll −2 times the log-likelihood of stage 1
 * @param fit stage 2, by weighted least squares, if a model was given. It has no likelihood, AIC or BIC.
 */
public record TssemAnalysis(
        TssemRequest request,
        int studies,
        List<PooledCorrelation> pooled,
        Observations.Correlations correlations,
        ChiSquareTest homogeneity,
        double minus2ll,
        Optional<Fit> fit,
        List<Warning> warnings,
        Provenance provenance)
        implements Result {
    public TssemAnalysis {
        pooled = List.copyOf(pooled);
        warnings = List.copyOf(warnings);
    }

    /**
     * One correlation, pooled.
     *
     * @param studies the number of studies that report it
     * @param n their total sample size
     * @param tau2 its variance between studies; NaN with fixed effects
     * @param i2 the share of its variance that lies between studies, from 0 to 1; NaN with fixed effects
     */
    public record PooledCorrelation(
            String first, String second, int studies, int n, Estimate estimate, double tau2, double i2) {}
}
