package org.repmodel.api.estimation;

import java.util.List;
import java.util.Optional;

/**
 * Every stage of a structural-after-measurement fit.
 *
 * @param groups the mapping from items to factors in each group; with two levels, each group has two, within and then between
 * @param structural the fit of the structural step, whose own standard errors ignore the first step
 */
public record SamStages(SamOptions options, List<Block> blocks, List<Factors> groups, Fit structural) {
    public SamStages {
        blocks = List.copyOf(blocks);
        groups = List.copyOf(groups);
    }

    /** A measurement block: its latent variables, and their fit alone. */
    public record Block(List<String> latents, Fit fit) {
        public Block {
            latents = List.copyOf(latents);
        }
    }

    /**
     * One group's way from items to factors. An observed variable of the structural part is its own factor.
     *
     * @param lambda the loadings Λ, items by factors
     * @param theta the residual covariances Θ
     * @param mapping M, factors by items
     * @param correction the k in V = MSM′ − k·MΘM′, after any repair
     * @param moments the factors' means and their covariances V
     * @param reliability for each factor, the share of its scores' variance that is not error
     */
    public record Factors(
            Optional<String> group,
            Matrix lambda,
            Matrix theta,
            Matrix mapping,
            double correction,
            Moments moments,
            List<Double> reliability) {
        public Factors {
            reliability = List.copyOf(reliability);
        }
    }
}
