package org.repmodel.bench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.meta.MetaAnalysis;
import org.repmodel.api.meta.MetaAnalysisRequest;

/** How well a meta-analysis of few clusters holds its level, with standard errors and with the jackknife. */
final class MetaValidity {

    private static final double MEAN = 0.3;

    private MetaValidity() {}

    /** Returns the mean's coverage, and the false positives of three moderators. */
    static Rates levels(int clusters, MetaAnalysisRequest.Likelihood estimator, StandardErrors kind, int studies) {
        MetaAnalysisRequest request = MetaAnalysisRequest.ofVariances("y", "v", "study")
                .withEstimator(estimator)
                .withStandardErrors(kind)
                .withModerator("within")
                .withModerator("between")
                .withModerator("kind");
        return Rates.of(studies, study -> {
            MetaAnalysis analysis = Workload.REP.metaAnalysis(effects(new SplittableRandom(study), clusters), request);
            return DoubleStream.concat(
                            DoubleStream.of(Rates.covers(analysis.pooled().estimate(), MEAN)),
                            analysis.moderators().stream()
                                    .mapToDouble(moderator ->
                                            Rates.rejects(moderator.comparison().p())))
                    .toArray();
        });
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
