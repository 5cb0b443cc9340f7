package org.repmodel.api.model;

import java.util.List;

/**
 * The parts of a model in which one slope depends on a moderator. With them, the data are centred and multiplied, and
 * simple slopes are computed.
 *
 * @param slope the name of the predictor's slope
 * @param interaction the name of the product's slope
 * @param moderatorMean the name of the moderator's mean
 * @param moderatorVariance the name of the moderator's variance
 * @param predictors the predictor's columns
 * @param moderators a column for each predictor, or one for all
 * @param products a column for each predictor
 * @param derived whether the products are to be computed from centred columns, not found in the data
 */
public record Moderation(
        String slope,
        String interaction,
        String moderatorMean,
        String moderatorVariance,
        List<String> predictors,
        List<String> moderators,
        List<String> products,
        boolean derived) {
    public Moderation {
        predictors = List.copyOf(predictors);
        moderators = List.copyOf(moderators);
        products = List.copyOf(products);
    }
}
