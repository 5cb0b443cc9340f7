package org.repmodel.bench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.meta.MetaAnalysis;
import org.repmodel.api.meta.MetaAnalysisRequest;
import org.repmodel.api.result.Estimate;
import org.repmodel.sdk.Rep;

/** How well a meta-analysis of few clusters holds its level, with standard errors and with the jackknife. */
final class MetaValidity {
    private static final int STUDIES = 4000;
    private static final double MEAN = 0.3;
    private static final List<String> MODERATORS = List.of("within", "between", "kind");

    private MetaValidity() {}

    public static void main(String[] args) {
        System.out.print(table());
    }

    /** Returns a Markdown table of the mean's coverage, and of the false positives of three moderators. */
    static String table() {
        Rep rep = Rep.create();
        StringBuilder table = new StringBuilder("""
                | Clusters | Estimator | Errors | Coverage of the mean | Number within clusters | Number between clusters | Three levels |
                |---|---|---|---|---|---|---|
                """);
        for (int clusters : new int[] {10, 20}) {
            for (MetaAnalysisRequest.Likelihood estimator : MetaAnalysisRequest.Likelihood.values()) {
                for (StandardErrors errors : List.of(StandardErrors.STANDARD, StandardErrors.JACKKNIFE)) {
                    MetaAnalysisRequest request = MetaAnalysisRequest.ofVariances("y", "v", "study")
                            .withEstimator(estimator)
                            .withStandardErrors(errors);
                    table.append("| ")
                            .append(clusters)
                            .append(" | ")
                            .append(estimator)
                            .append(" | ")
                            .append(errors.name().toLowerCase(Locale.ROOT));
                    for (int count : count(rep, request, clusters)) {
                        table.append(String.format(Locale.ROOT, " | %.1f", 100.0 * count / STUDIES));
                    }
                    table.append(" |\n");
                }
            }
        }
        return table.toString();
    }

    private static int[] count(Rep rep, MetaAnalysisRequest baseline, int clusters) {
        MetaAnalysisRequest request = baseline;
        for (String moderator : MODERATORS) {
            request = request.withModerator(moderator);
        }
        int[] counts = new int[1 + MODERATORS.size()];
        SplittableRandom random = new SplittableRandom(clusters);
        for (int study = 0; study < STUDIES; study++) {
            MetaAnalysis analysis = rep.metaAnalysis(effects(random, clusters), request);
            Estimate mean = analysis.pooled().estimate();
            counts[0] += mean.lower() <= MEAN && MEAN <= mean.upper() ? 1 : 0;
            for (int m = 0; m < MODERATORS.size(); m++) {
                counts[1 + m] += analysis.moderators().get(m).comparison().p() < 0.05 ? 1 : 0;
            }
        }
        return counts;
    }

    /** A cluster has 1 to 6 effects from 30 to 300 people, with τ² of 0.04 between clusters and 0.02 within. */
    private static Dataset effects(SplittableRandom random, int clusters) {
        List<double[]> rows = new ArrayList<>();
        List<String> kinds = new ArrayList<>();
        for (int cluster = 0; cluster < clusters; cluster++) {
            double mean = MEAN + 0.2 * random.nextGaussian();
            double variance = 1.0 / random.nextInt(27, 298);
            double between = random.nextGaussian();
            int size = random.nextInt(1, 7);
            for (int effect = 0; effect < size; effect++) {
                double y = mean + Math.sqrt(0.02 + variance) * random.nextGaussian();
                rows.add(new double[] {cluster, y, variance, random.nextGaussian(), between});
                kinds.add(List.of("a", "b", "c").get((cluster + effect) % 3));
            }
        }
        return Dataset.ofRows(List.of("study", "y", "v", "within", "between"), rows.toArray(double[][]::new))
                .with(Column.text("kind", kinds));
    }
}
