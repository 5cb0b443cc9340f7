package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.Scenario;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A study to simulate. The role flags are optional here: they only name the columns. */
final class ScenarioFlags {
    @Option(
            names = "--triads",
            paramLabel = "N",
            order = 10,
            description = "The triads in each group of participants. Default: 2.")
    private @Nullable Integer triads;

    @Mirrors(value = "Scenario.withEffect", joint = "=")
    @Option(
            names = "--effect",
            paramLabel = "NAME=R",
            order = 11,
            description =
                    "True correlations or standardized slopes, as in hc=0.3,ha=0.15; the rest are 0. hc=0.5:0.2 gives two groups their own.")
    private List<String> effects = new ArrayList<>();

    @Option(
            names = "--pilot",
            paramLabel = "FILE",
            order = 12,
            description = "Take the design and the true values from a result that 'rep fit --out' saved as JSON.")
    private @Nullable Path pilot;

    @Mirrors("Scenario.withMissingRate")
    @Option(
            names = "--missing-rate",
            paramLabel = "X",
            order = 13,
            description = "The share of ratings that are missing at random. Default: 0.")
    private double missingRate;

    @Option(
            names = "--groups",
            paramLabel = "VALUES",
            order = 14,
            description = "The names of the groups, which share the rows evenly.")
    private List<String> groups = new ArrayList<>();

    @Mixin
    private DesignFlags designFlags;

    @Nullable
    Path pilot() {
        return pilot;
    }

    Scenario scenario(Rep rep) {
        Scenario scenario = base(rep).withMissingRate(missingRate);
        Set<String> named = new HashSet<>();
        for (String effect : Lists.split(effects)) {
            Map.Entry<String, String> pair = Lists.pair(effect, "--effect NAME=NUMBER");
            if (!named.add(pair.getKey())) {
                throw new InputException("The effect '" + pair.getKey() + "' is stated twice.");
            }
            scenario = scenario.withEffect(pair.getKey(), numbers(pair));
        }
        return scenario;
    }

    private Scenario base(Rep rep) {
        Grouping grouping = Grouping.NONE.withGroups(Lists.array(groups));
        Design design = designFlags.design(grouping);
        if (triads != null
                && (pilot != null
                        || !design.roles().isEmpty()
                        || !design.people().isEmpty())) {
            throw new InputException(
                    "The number of triads follows from the pilot, the people or the columns. Leave out --triads.");
        }
        if (pilot != null) {
            Scenario saved = rep.readPilot(pilot);
            return saved.withDesign(designFlags.onTopOf(saved.design(), grouping, "--pilot"));
        }
        if (effects.isEmpty()) {
            throw new InputException("State what is true, as in --effect hc=0.3, or give a --pilot.");
        }
        return Scenario.of(triads == null ? 2 : triads).withDesign(design);
    }

    private static double[] numbers(Map.Entry<String, String> effect) {
        try {
            return Arrays.stream(effect.getValue().split(":", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw new InputException(
                    "The effect '" + effect.getKey() + "' needs a number, not '" + effect.getValue() + "'.", e);
        }
    }
}
