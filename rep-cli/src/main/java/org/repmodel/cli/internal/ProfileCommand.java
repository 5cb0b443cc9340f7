package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.profile.ProfileRequest;
import org.repmodel.api.result.Result;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Test whether predictors relate to an outcome in the same pattern in each group.",
            "For agreement between profiles of items, also called profile analysis, see 'rep social-accuracy'."
        },
        footer = {
            "  rep profile examples/data/profiles.csv --moderator track \\",
            "    --formula 'grade ~ (verbal + maths + spatial + memory) * track'"
        })
final class ProfileCommand extends AnalysisCommand {
    @Mixin
    private DataFlags data;

    @Option(
            names = "--formula",
            required = true,
            paramLabel = "FORMULA",
            order = 100,
            description = "The outcome and the predictors, as in 'y ~ (a + b) * group' or 'y ~ a + b'.")
    private String formula;

    @Option(names = "--moderator", required = true, paramLabel = "COLUMN", order = 101, description = "The groups.")
    private String moderator;

    @Mirrors("ProfileRequest.withK")
    @Option(
            names = "--k",
            paramLabel = "X",
            order = 102,
            description = "Multiplies the reported patterns. Default: 100.")
    private double k = 100;

    @Mirrors("ProfileRequest.withOmitMissing")
    @Option(
            names = "--omit-missing",
            order = 103,
            description = "Leave out rows with a missing value, which are otherwise an error.")
    private boolean omitMissing;

    @Mixin
    private LevelFlag level;

    @Override
    Result analyse(Invocation invocation) {
        ProfileRequest request = ProfileRequest.of(formula, moderator)
                .withK(k)
                .withOmitMissing(omitMissing)
                .withLevel(level.value());
        Rep rep = invocation.rep();
        return rep.profile(data.read(invocation, rep.columns(request)), request);
    }

    @Override
    Stream<@Nullable Path> inputs() {
        return data.inputs();
    }
}
