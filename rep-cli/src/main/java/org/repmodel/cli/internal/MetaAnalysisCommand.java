package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.meta.MetaAnalysisRequest;
import org.repmodel.api.meta.Transform;
import org.repmodel.api.result.Result;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Words;
import org.repmodel.report.ReportOptions;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Pool effects that come in clusters by three-level meta-analysis, and test their moderators.",
        footer = {
            "  rep meta-analysis examples/data/effects.csv --effect z --variance v \\",
            "    --cluster study --moderator informant --transform tanh --trim-fill"
        })
final class MetaAnalysisCommand extends AnalysisCommand {
    /** A name ends at the first equals sign, unless that is in a column name between backticks. */
    private static final Pattern NAMED = Pattern.compile("[^`=]*=.*", Pattern.DOTALL);

    @Mixin
    private DataFlags data;

    @Option(names = "--effect", required = true, paramLabel = "COLUMN", order = 100, description = "The effects.")
    private String effect;

    @Mirrors("MetaAnalysisRequest.ofVariances")
    @Option(names = "--variance", paramLabel = "COLUMN", order = 101, description = "Their sampling variances.")
    private @Nullable String variance;

    @Mirrors("MetaAnalysisRequest.ofStandardErrors")
    @Option(names = "--std-error", paramLabel = "COLUMN", order = 102, description = "Or their standard errors.")
    private @Nullable String standardError;

    @Option(
            names = "--sample-size",
            paramLabel = "COLUMN",
            order = 103,
            description = "Or, for correlations, their sample sizes. They are pooled as Fisher's z.")
    private @Nullable String sampleSize;

    @Option(
            names = "--cluster",
            required = true,
            paramLabel = "COLUMN",
            order = 104,
            description = "The study or sample that each effect belongs to.")
    private String cluster;

    @Mirrors("MetaAnalysisRequest.withModerator")
    @Option(
            names = "--moderator",
            paramLabel = "[NAME=]FORMULA",
            order = 110,
            description = "A moderator model, such as 'a + b', 'a * b' or 'a - 1'. May repeat.")
    private List<String> moderators = new ArrayList<>();

    @Mirrors("MetaAnalysisRequest.withReference")
    @Option(
            names = "--reference",
            paramLabel = "COLUMN=LEVEL",
            order = 111,
            description = "A factor's reference level. Default: its first. May repeat.")
    private List<String> references = new ArrayList<>();

    @Mirrors("MetaAnalysisRequest.withTransform")
    @Option(
            names = "--transform",
            paramLabel = "NAME",
            order = 120,
            description = "Also show estimates transformed: exp, tanh or logistic.")
    private @Nullable String transform;

    @Mirrors("MetaAnalysisRequest.withTrimFill")
    @Option(names = "--trim-fill", order = 121, description = "Adjust for missing studies by trim-and-fill.")
    private boolean trimFill;

    @Option(
            names = "--aggregate",
            order = 122,
            description = "Use each cluster's mean in trim-and-fill and the funnel plot.")
    private boolean aggregate;

    @Option(
            names = "--label",
            paramLabel = "COLUMN",
            order = 123,
            description = "Study labels. Default: author and year columns, else the cluster.")
    private @Nullable String label;

    @Mirrors("MetaAnalysisRequest.withEstimator")
    @Option(names = "--estimator", paramLabel = "ID", order = 300, description = "ml (default) or reml.")
    private String estimator = "ml";

    @Mirrors("MetaAnalysisRequest.withStandardErrors")
    @Option(
            names = "--se",
            paramLabel = "KIND",
            order = 301,
            description = "standard (default), or jackknife, which holds its level with few clusters.")
    private String standardErrors = "standard";

    @Mixin
    private LevelFlag level;

    @Option(
            names = "--funnel-density",
            order = 710,
            description = "Draw the density of the effects in the funnel plot.")
    private boolean funnelDensity;

    @Option(
            names = "--no-funnel-filled",
            order = 711,
            description = "Leave the studies of --trim-fill out of the funnel plot.")
    private boolean hideFilled;

    @Override
    Result analyse(Invocation invocation) {
        MetaAnalysisRequest request = effects()
                .withTrimFill(trimFill)
                .withAggregate(aggregate)
                .withLevel(level.value())
                .withEstimator(Words.parse(MetaAnalysisRequest.Likelihood.class, "estimator", estimator))
                .withStandardErrors(standardErrors());
        for (String moderator : moderators) {
            if (NAMED.matcher(moderator).matches()) {
                Map.Entry<String, String> named = Lists.pair(moderator, "NAME=FORMULA");
                request = request.withModerator(named.getKey(), named.getValue());
            } else {
                request = request.withModerator(moderator);
            }
        }
        for (String reference : references) {
            Map.Entry<String, String> pair = Lists.pair(reference, "COLUMN=LEVEL");
            request = request.withReference(pair.getKey(), pair.getValue());
        }
        request = transform == null
                ? request
                : request.withTransform(Words.parse(Transform.class, "transform", transform));
        request = label == null ? request : request.withLabel(label);
        Rep rep = invocation.rep();
        return rep.metaAnalysis(data.read(invocation, rep.columns(request)), request);
    }

    private StandardErrors standardErrors() {
        return Stream.of(StandardErrors.STANDARD, StandardErrors.JACKKNIFE)
                .filter(kind -> Words.of(kind).equals(Names.fold(standardErrors)))
                .findFirst()
                .orElseThrow(() -> new InputException("--se is standard or jackknife here, not '" + standardErrors
                        + "'. A column of standard errors is named with --std-error."));
    }

    private MetaAnalysisRequest effects() {
        if (variance != null && standardError == null && sampleSize == null) {
            return MetaAnalysisRequest.ofVariances(effect, variance, cluster);
        }
        if (variance == null && standardError != null && sampleSize == null) {
            return MetaAnalysisRequest.ofStandardErrors(effect, standardError, cluster);
        }
        if (variance == null && standardError == null && sampleSize != null) {
            return MetaAnalysisRequest.ofCorrelations(effect, sampleSize, cluster);
        }
        throw new InputException("Give exactly one of --variance, --std-error and, for correlations, --sample-size.");
    }

    @Override
    ReportOptions reportOptions() {
        return ReportOptions.defaults().withFunnelDensity(funnelDensity).withFunnelFilled(!hideFilled);
    }

    @Override
    Stream<@Nullable Path> inputs() {
        return data.inputs();
    }
}
