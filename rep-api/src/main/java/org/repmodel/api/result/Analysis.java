package org.repmodel.api.result;

import java.util.List;
import java.util.Optional;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.Contrast;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.Inference;
import org.repmodel.api.model.Moderation;
import org.repmodel.api.shared.Names;

/**
 * A fitted reputation model.
 *
 * @param fit the sample, the method, the fit measures and every parameter
 * @param effects the family's effects, group by group
 * @param exchangeability if significant, the triads may not be interchangeable
 * @param comparison the likelihood-ratio test of the equality constraints against free groups
 * @param slopes for each group, if the model has a moderator
 * @param scales the roles that were scored from items
 */
public record Analysis(
        ModelDescription model,
        Fit fit,
        List<Effect> effects,
        Optional<ChiSquareTest> exchangeability,
        Optional<AdjustedFit> adjustedFit,
        Optional<ChiSquareTest> comparison,
        List<GroupTest> groupTests,
        List<SimpleSlopes> slopes,
        List<ScaleScore> scales,
        List<Warning> warnings,
        Provenance provenance)
        implements Result {

    public Analysis {
        effects = List.copyOf(effects);
        groupTests = List.copyOf(groupTests);
        slopes = List.copyOf(slopes);
        scales = List.copyOf(scales);
        warnings = List.copyOf(warnings);
    }

    /**
     * Returns an effect of an analysis without groups.
     *
     * @throws InputException if there is no such effect, or one in each group
     */
    public Effect effect(String name) {
        List<Effect> found = named(name);
        if (found.size() > 1) {
            throw new InputException("Each group has its own '" + name + "'. Name one of: "
                    + Names.list(model.table().groups()) + ".");
        }
        return found.get(0);
    }

    /**
     * Returns an effect in one group.
     *
     * @throws InputException if there is no such effect or group
     */
    public Effect effect(String name, String group) {
        return named(name).stream()
                .filter(effect -> effect.group().equals(Optional.of(group)))
                .findFirst()
                .orElseThrow(() -> Names.unknown("group", group, model.table().groups()));
    }

    /** Returns the family's main effects, group by group. */
    public List<Effect> mainEffects() {
        return effects.stream().filter(effect -> effect.spec().main()).toList();
    }

    /**
     * Returns the pairwise differences of each main effect, if there are from 3 to 30 groups. Those of two groups are
     * tested by {@link #groupTests()}.
     *
     * @since 1.1
     */
    public List<GroupDifference> groupDifferences() {
        List<String> groups = fit.table().groups();
        Optional<Inference> inference = fit.freeGroups().orElse(fit).inference();
        if (groups.size() < 3 || groups.size() > GroupDifference.MOST_GROUPS || inference.isEmpty()) {
            return List.of();
        }
        return groupTests.stream()
                .flatMap(test -> GroupDifference.of(test.effect(), groups, inference.get()).stream())
                .toList();
    }

    /**
     * Returns the degrees of freedom of a simple slope's t under the jackknife, else NaN.
     *
     * @since 1.1
     */
    public double df(SimpleSlopes group, SimpleSlopes.Slope slope) {
        Moderation parts = model.model().moderation().orElseThrow();
        int position = group.group().map(fit.table().groups()::indexOf).orElse(0);
        return fit.df(Contrast.raw(parts.slope(), position)
                .plus(slope.moderator(), Contrast.raw(parts.interaction(), position)));
    }

    private List<Effect> named(String name) {
        List<Effect> found =
                effects.stream().filter(effect -> effect.name().equals(name)).toList();
        if (found.isEmpty()) {
            throw Names.unknown(
                    "effect",
                    name,
                    effects.stream().map(Effect::name).distinct().toList());
        }
        return found;
    }
}
