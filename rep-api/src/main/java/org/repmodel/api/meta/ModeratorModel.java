package org.repmodel.api.meta;

import java.util.List;
import org.repmodel.api.result.ChiSquareTest;

/**
 * A moderator model, compared with a baseline fitted to the same rows.
 *
 * @param r2Within the share of the baseline's level-2 variance that it explains; NaN if the baseline has none
 * @param r2Between the same at level 3
 * @param comparison the likelihood-ratio test, or under REML or the jackknife the Wald test of
 *     {@link ThreeLevelFit#waldTest}; NaN if the baseline is no special case of this model
 * @param levelMeans each level's own mean, the reference included, if the model is a single factor; else none
 */
public record ModeratorModel(
        String name,
        String formula,
        ThreeLevelFit fit,
        double r2Within,
        double r2Between,
        ChiSquareTest comparison,
        List<Coefficient> levelMeans) {
    public ModeratorModel {
        levelMeans = List.copyOf(levelMeans);
    }
}
