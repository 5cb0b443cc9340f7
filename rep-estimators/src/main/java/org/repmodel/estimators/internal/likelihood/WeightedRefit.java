package org.repmodel.estimators.internal.likelihood;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.estimation.Accelerator;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.estimators.internal.data.GroupRows;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.internal.data.ResampledProducts;
import org.repmodel.estimators.internal.inference.Bootstrap;
import org.repmodel.estimators.internal.inference.Resample;

/** Fits bootstrap draws as weights on the sample's rows. Every draw uses the same buffers, and starts from the estimate. */
final class WeightedRefit implements Bootstrap.Refit {
    private final List<GroupRows> rows;
    private final List<PatternMoments> moments;
    private final List<ResampledProducts> products;
    private final Maximiser maximiser;
    private final double[] estimate;
    private List<Resample> batch = List.of();

    WeightedRefit(ObservedData data, double[] estimate, FitOptions options, Optional<Accelerator> accelerator) {
        rows = data.rows();
        this.estimate = estimate;
        moments = rows.stream().map(PatternMoments::of).toList();
        int size = Bootstrap.batchSize(data);
        products = rows.stream()
                .map(group -> new ResampledProducts(group, size, options.draws(), accelerator))
                .toList();
        maximiser = new Maximiser(data.model(), moments, options.nonNegativeVariances());
    }

    @Override
    public void expect(List<Resample> coming) {
        batch = coming;
        for (int group = 0; group < rows.size(); group++) {
            int chosen = group;
            products.get(group)
                    .sum(coming.stream()
                            .map(resample -> resample.weights(chosen))
                            .toList());
        }
    }

    @Override
    public double @Nullable [] rowValues(Resample resample) {
        int draw = batch.indexOf(resample);
        for (int group = 0; group < rows.size(); group++) {
            moments.get(group)
                    .refill(
                            rows.get(group),
                            resample.weights(group),
                            products.get(group).of(draw));
        }
        return maximiser.refit(estimate);
    }
}
