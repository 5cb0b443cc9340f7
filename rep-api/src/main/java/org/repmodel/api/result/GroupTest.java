package org.repmodel.api.result;

import org.repmodel.api.model.EffectSpec;

/**
 * Wald tests that a main effect is the same in every group, from the model in which all groups are free.
 *
 * @param raw of the covariance or slope
 * @param standardized of the correlation or standardized slope
 */
public record GroupTest(EffectSpec effect, ChiSquareTest raw, ChiSquareTest standardized) {}
