package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.estimation.SemRequest;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Fit a structural equation model that is written in lavaan syntax.",
        footer = "  rep sem examples/data/items.csv --model-file examples/models/latent_hearsay.lav")
final class SemCommand extends SyntaxCommand {
    @Mirrors("SemRequest.withComparison")
    @Option(
            names = "--compare",
            paramLabel = "FILE",
            order = 120,
            description = "Another model of the same variables, to test against this one. Repeats.")
    private List<Path> others = new ArrayList<>();

    @Mirrors("SemRequest.withInvariance")
    @Option(
            names = "--invariance",
            order = 121,
            description = "Compare free groups with equal loadings, intercepts and residuals, in turn.")
    private boolean invariance;

    @Override
    SemRequest completed(Rep rep, SemRequest given) {
        SemRequest request = invariance ? given.withInvariance() : given;
        for (Path file : others) {
            String full = String.valueOf(file.getFileName());
            String stem = full.replaceFirst("(?<=.)\\.[^.]*$", "");
            boolean taken =
                    stem.equals(SemRequest.OWN_NAME) || request.comparisons().containsKey(stem);
            request = request.withComparison(taken ? full : stem, rep.readText(file));
        }
        return request;
    }

    @Override
    Stream<@Nullable Path> inputs() {
        return Stream.concat(super.inputs(), others.stream());
    }
}
