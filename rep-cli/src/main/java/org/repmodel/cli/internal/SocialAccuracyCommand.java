package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.result.Result;
import org.repmodel.sdk.Rep;
import org.repmodel.socialaccuracy.SocialAccuracyRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Split agreement across items into knowing the average person and knowing this target.",
            "This is the social accuracy model. Write {item} in each role's columns, where the item's name goes."
        },
        footer = {
            "  rep social-accuracy examples/data/traits.csv --p1 'A_C_{item},C_A_{item}' \\",
            "      --p2 'B_C_{item},D_A_{item}' --item-covariates examples/data/positivity.csv"
        })
final class SocialAccuracyCommand extends AnalysisCommand {
    @Mixin
    private DataFlags data;

    @Mixin
    private RatingFlags ratings;

    @Mirrors("SocialAccuracyRequest.withItems")
    @Option(
            names = "--items",
            paramLabel = "NAMES",
            order = 200,
            description = "The items, with * for any text. Default: all that the roles share.")
    private List<String> items = new ArrayList<>();

    @Mirrors("SocialAccuracyRequest.withItemCovariates")
    @Option(
            names = "--item-covariates",
            paramLabel = "FILE",
            order = 201,
            description = "A table with a column 'item' and numeric ones, such as positivity. Only its items are used.")
    private @Nullable Path covariates;

    @Mixin
    private LevelFlag level;

    @Override
    Result analyse(Invocation invocation) {
        Rep rep = invocation.rep();
        SocialAccuracyRequest request = SocialAccuracyRequest.of(
                        ratings.design(Grouping.NONE).build())
                .withItems(Lists.split(items))
                .withLevel(level.value());
        request = covariates == null ? request : request.withItemCovariates(rep.read(covariates));
        Dataset dataset = request.columns()
                .map(columns -> data.read(invocation, columns))
                .orElseGet(() -> data.readAll(invocation));
        return rep.socialAccuracy(dataset, request);
    }

    @Override
    Stream<@Nullable Path> inputs() {
        return data.inputs(covariates);
    }
}
