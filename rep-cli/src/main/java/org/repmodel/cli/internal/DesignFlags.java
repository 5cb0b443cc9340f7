package org.repmodel.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.repmodel.api.InputException;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.Structure;
import org.repmodel.api.shared.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The roles, the model family and the groups of a reputation model. */
final class DesignFlags {
    @Mixin
    private RatingFlags ratings;

    @Mirrors("Design.Builder.interaction")
    @Option(
            names = "--interaction",
            paramLabel = "COLUMNS",
            order = 106,
            description = "Your own products. Without it, predictor and moderator are centred and multiplied.")
    private List<String> interaction = new ArrayList<>();

    @Mirrors("Design.Builder.rating1")
    @Option(
            names = "--rating-1",
            paramLabel = "COLUMNS",
            order = 107,
            description = "The outcome of the generic moderator model.")
    private List<String> rating1 = new ArrayList<>();

    @Mirrors("Design.Builder.rating2")
    @Option(names = "--rating-2", paramLabel = "COLUMNS", order = 108, description = "Its predictor.")
    private List<String> rating2 = new ArrayList<>();

    @Mirrors(value = "Design.Builder.role", joint = "=")
    @Option(
            names = "--role",
            paramLabel = "NAME=COLUMNS",
            order = 109,
            description = "A role of a plugin's model. Repeats.")
    private List<String> roles = new ArrayList<>();

    @Mirrors("Design.Builder.model")
    @Option(
            names = "--model",
            paramLabel = "ID",
            order = 110,
            description = "The model family. Default: auto, the one that uses exactly the roles given.")
    private String model = "auto";

    @Mirrors("Design.Builder.structure")
    @Option(
            names = "--structure",
            paramLabel = "NAME",
            order = 111,
            description = "exchangeable (default), or legacy to reproduce ReputationModelR.")
    private String structure = "exchangeable";

    @Mirrors("Design.Builder.p1sPerTarget")
    @Option(
            names = "--p1s-per-target",
            paramLabel = "N",
            order = 112,
            description = "Several P1s for each target; list columns depth first.")
    private int p1sPerTarget = 1;

    @Mirrors("Design.Builder.p2sPerP1")
    @Option(names = "--p2s-per-p1", paramLabel = "N", order = 113, description = "Several P2s for each P1.")
    private int p2sPerP1 = 1;

    /** Returns the design of these flags, with these groups. */
    Design design(Grouping grouping) {
        Design.Builder design = ratings.design(grouping);
        // Results list the roles in this order, with the generic ratings before the moderator.
        String[] moderators = design.build().columns("mod").toArray(String[]::new);
        design.moderator()
                .rating1(Lists.array(rating1))
                .rating2(Lists.array(rating2))
                .moderator(moderators)
                .interaction(Lists.array(interaction))
                .model(model)
                .structure(Words.parse(Structure.class, "structure", structure))
                .p1sPerTarget(p1sPerTarget)
                .p2sPerP1(p2sPerP1);
        for (String role : roles) {
            Map.Entry<String, String> pair = Lists.pair(role, "--role NAME=COLUMNS");
            if (!design.build().columns(pair.getKey()).isEmpty()) {
                throw new InputException(
                        "The role " + pair.getKey() + " is given twice. List its columns in one flag.");
            }
            design.role(pair.getKey(), Lists.split(List.of(pair.getValue())));
        }
        return design.build();
    }

    /** Returns a saved design, to which these flags may add only the group column; {@code flag} named its file. */
    Design onTopOf(Design saved, Grouping grouping, String flag) {
        Design given = design(grouping);
        Design.Builder bare = Design.builder();
        if (!given.equals(ratings.group().map(bare::group).orElse(bare).build())) {
            throw new InputException(
                    flag + " holds the whole model. Leave out the other model flags; only --group may be added.");
        }
        return ratings.group()
                .map(column -> saved.toBuilder().group(column).build())
                .orElse(saved);
    }
}
