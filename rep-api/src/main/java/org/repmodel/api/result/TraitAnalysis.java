package org.repmodel.api.result;

import java.util.List;
import org.repmodel.api.Warning;

/**
 * One design fitted to each of several traits.
 *
 * @param warnings every trait's warnings; one that not all traits share begins with its trait's name
 */
public record TraitAnalysis(List<Trait> traits, List<Warning> warnings, Provenance provenance) implements Result {
    public TraitAnalysis {
        traits = List.copyOf(traits);
        warnings = List.copyOf(warnings);
    }

    /**
     * One trait's analysis.
     *
     * @param adjustedP for each of {@link Analysis#mainEffects()} in order, the p of its standardized value after
     *     Benjamini and Hochberg's adjustment over the traits
     */
    public record Trait(String name, Analysis analysis, List<Double> adjustedP) {
        public Trait {
            adjustedP = List.copyOf(adjustedP);
        }
    }
}
