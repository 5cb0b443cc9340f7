package org.repmodel.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import picocli.CommandLine.Option;

/** The people, the ratings, the moderator and the groups, which every analysis of triads has. */
final class RatingFlags {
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

    @Mirrors("Design.Builder.group")
    @Option(
            names = "--group",
            paramLabel = "COLUMN",
            order = 120,
            description = "Fit the model in each group of this column.")
    private @Nullable String group;

    Optional<String> group() {
        return Optional.ofNullable(group);
    }

    /** Starts the design of these flags, with these groups. */
    Design.Builder design(Grouping grouping) {
        return Design.builder()
                .people(Lists.array(people))
                .p1(Lists.array(p1))
                .p2(Lists.array(p2))
                .self(Lists.array(self))
                .p1Meta(Lists.array(p1Meta))
                .p2Meta(Lists.array(p2Meta))
                .moderator(Lists.array(moderator))
                .grouping(group().map(grouping::withColumn).orElse(grouping));
    }
}
