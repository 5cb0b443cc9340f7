package org.repmodel.socialrelations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.repmodel.socialrelations.Studies.LIKING;
import static org.repmodel.socialrelations.Studies.cell;
import static org.repmodel.socialrelations.Studies.fit;
import static org.repmodel.socialrelations.Studies.raw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.result.Estimate;

/** Studies in which the people's variances reach their bounds, or cannot be estimated. */
class BoundsTest {
    /** Targets with two informants, but for one with twelve. Each target's ratings lie evenly around 4, plus its effect. */
    private static Dataset informants(double spread) {
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> rows = new ArrayList<>();
        for (int target = 0; target < 40; target++) {
            double mean = 4 + spread * random.nextGaussian();
            for (int pair = 0; pair < (target == 0 ? 6 : 1); pair++) {
                double gap = random.nextGaussian();
                rows.add(new double[] {target, 100 + rows.size(), target, mean + gap});
                rows.add(new double[] {target, 100 + rows.size(), target, mean - gap});
            }
        }
        return Dataset.ofRows(List.of("team", "from", "to", "y"), rows.toArray(double[][]::new));
    }

    /** With the targets' variance at 0 the ratings are independent, so REML gives their plain variance. */
    @Test
    void aVarianceThatWouldLeaveNoMaximumIsHeldAtZero() {
        Dataset data = informants(0.1);
        double[] y = IntStream.range(0, data.rowCount())
                .mapToDouble(row -> cell(data, "y", row))
                .toArray();
        double mean = Arrays.stream(y).average().orElseThrow();
        double variance =
                Arrays.stream(y).map(value -> Math.pow(value - mean, 2)).sum() / (y.length - 1);

        SocialRelations result = fit(data, LIKING.withCluster());

        assertThat(raw(result, "consensus")).isZero();
        assertThat(raw(result, "uniqueness")).isCloseTo(variance, within(1e-7));
        assertThat(Studies.codes(result)).containsExactly("boundary");
        assertThat(Studies.codes(fit(informants(1.5), LIKING.withCluster()))).isEmpty();
    }

    @Test
    void aCorrelationAtItsBoundHasNoTest() {
        SocialRelationsRequest request =
                LIKING.withMethod(SocialRelationsRequest.Method.ML).withStandardErrors(StandardErrors.JACKKNIFE);
        Dataset teams = Studies.roundRobins(8, 5, 0);
        int bound = 0;
        for (int seed = 0; seed < 10; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Dataset data = Studies.with(teams, "y", row -> cell(teams, "y", row) + 1.5 * random.nextGaussian());
            Estimate r =
                    fit(data, request).effect("generalized_reciprocity", "y").standardized();
            if (Math.abs(Math.abs(r.estimate()) - 1) < 1e-6) {
                bound++;
                assertThat(List.of(r.p(), r.lower(), r.upper())).containsOnly(Double.NaN);
            }
        }
        assertThat(bound).isPositive();
    }

    @Test
    void aTargetCannotBeItsOwnCluster() {
        assertThatThrownBy(() -> fit(informants(1.5), LIKING))
                .hasMessageContainingAll("Each cluster has one target", "COMMON");
        assertThat(raw(
                        fit(informants(1.5), LIKING.withClusterMeans(SocialRelationsRequest.ClusterMeans.COMMON)),
                        "consensus"))
                .isPositive();
    }
}
