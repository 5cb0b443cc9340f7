package org.repmodel.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.Structure;
import org.repmodel.api.shared.Words;
import picocli.CommandLine.Option;

/** The roles, the model family and the groups of a reputation model. */
final class DesignFlags {
    @Mirrors("Design.Builder.people")
    @Option(
            names = "--people",
            paramLabel = "TRIADS",
            order = 99,
            description =
                    "Who is who: each triad as target:P1:P2, as in C:A:B,A:C:D. A role's columns can then be one template, as in --p1 '{p1}_{target}_warmth'.")
    private List<String> people = new ArrayList<>();

    @Mirrors("Design.Builder.p1")
    @Option(
            names = "--p1",
            paramLabel = "COLUMNS",
            order = 100,
            description = "P1's view of the target: a column for each triad, in one order of targets for all roles.")
    private List<String> p1 = new ArrayList<>();

    @Mirrors("Design.Builder.p2")
    @Option(names = "--p2", paramLabel = "COLUMNS", order = 101, description = "P2's view of the target.")
    private List<String> p2 = new ArrayList<>();

    @Mirrors("Design.Builder.self")
    @Option(names = "--self", paramLabel = "COLUMNS", order = 102, description = "The target's view of themself.")
    private List<String> self = new ArrayList<>();

    @Mirrors("Design.Builder.p1Meta")
    @Option(names = "--p1-meta", paramLabel = "COLUMNS", order = 103, description = "How P1 thinks P2 sees the target.")
    private List<String> p1Meta = new ArrayList<>();

    @Mirrors("Design.Builder.p2Meta")
    @Option(names = "--p2-meta", paramLabel = "COLUMNS", order = 104, description = "How P2 thinks P1 sees the target.")
    private List<String> p2Meta = new ArrayList<>();

    @Mirrors("Design.Builder.moderator")
    @Option(
            names = "--moderator",
            paramLabel = "COLUMNS",
            order = 105,
            description = "A moderator for each triad, or one column that they share.")
    private List<String> moderator = new ArrayList<>();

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

    @Mirrors("Design.Builder.group")
    @Option(
            names = "--group",
            paramLabel = "COLUMN",
            order = 120,
            description = "Fit the model in each group of this column.")
    private @Nullable String group;

    /** Returns the design of these flags, with these groups. */
    Design design(Grouping grouping) {
        Design.Builder design = Design.builder()
                .people(Lists.array(people))
                .p1(Lists.array(p1))
                .p2(Lists.array(p2))
                .self(Lists.array(self))
                .p1Meta(Lists.array(p1Meta))
                .p2Meta(Lists.array(p2Meta))
                .rating1(Lists.array(rating1))
                .rating2(Lists.array(rating2))
                .moderator(Lists.array(moderator))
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
        return design.grouping(group == null ? grouping : grouping.withColumn(group))
                .build();
    }

    /** Returns a saved design, to which these flags may add only the group column; {@code flag} named its file. */
    Design onTopOf(Design saved, Grouping grouping, String flag) {
        Design given = design(grouping);
        Design.Builder bare = Design.builder();
        if (!given.equals((group == null ? bare : bare.group(group)).build())) {
            throw new InputException(
                    flag + " holds the whole model. Leave out the other model flags; only --group may be added.");
        }
        return group == null ? saved : saved.toBuilder().group(group).build();
    }
}
