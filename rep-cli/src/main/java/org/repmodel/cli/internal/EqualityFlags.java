package org.repmodel.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.repmodel.api.model.Grouping;
import picocli.CommandLine.Option;

/** What a reputation model holds equal over groups. */
final class EqualityFlags {
    @Mirrors("Grouping.withEqualGroups")
    @Option(
            names = "--equal-groups",
            paramLabel = "GROUPS",
            order = 122,
            description = "all, none, or groups by value or position (grp3) that share parameters.")
    private List<String> groups = new ArrayList<>();

    @Mirrors("Grouping.withEqualParameters")
    @Option(
            names = "--equal-params",
            paramLabel = "NAMES",
            order = 123,
            description =
                    "all, main, none, or the parameters that they share. Given one of these two flags, the other is all.")
    private List<String> parameters = new ArrayList<>();

    @Option(
            names = "--generic-labels",
            order = 124,
            description = "Label the groups' parameters grp1_, grp2_ and so on.")
    private boolean genericLabels;

    Grouping grouping() {
        return new Grouping(Optional.empty(), List.of(), Lists.split(groups), Lists.split(parameters), genericLabels);
    }
}
