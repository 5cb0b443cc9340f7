package org.repmodel.api.estimation;

/**
 * The minimum of a fit, on the scale on which the difference between nested fits is a χ².
 *
 * @param value −2 times the log-likelihood, or the minimum of the discrepancy; NaN if differences are no χ²
 * @param freeParameters the number of independent parameters
 * @param robustTrace tr(A⁻¹B), up to a constant, if the χ² is scaled, for the scaled difference test; else NaN
 */
public record Deviance(double value, int freeParameters, double robustTrace) {}
