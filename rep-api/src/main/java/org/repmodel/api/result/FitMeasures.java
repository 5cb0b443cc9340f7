package org.repmodel.api.result;

/**
 * How well a model fits. What needs the unrestricted model is NaN if the data do not determine that.
 *
 * @param npar the number of independent parameters
 * @param rmseaLower with {@code rmseaUpper}, RMSEA's 90% interval
 * @param chisqScaled the scaled χ² of a fit with robust standard errors, else NaN
 * @param pScaled its p value
 */
public record FitMeasures(
        int npar,
        double loglik,
        double chisq,
        int df,
        double p,
        double cfi,
        double tli,
        double rmsea,
        double rmseaLower,
        double rmseaUpper,
        double srmr,
        double aic,
        double bic,
        double chisqScaled,
        double pScaled) {}
