package org.repmodel.bench.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.model.Design;
import org.repmodel.socialaccuracy.AgreementModel;
import org.repmodel.socialaccuracy.SocialAccuracyRequest;

/**
 * Simulated ratings of items by P1 and P2 in two triads, which follow the social accuracy model.
 *
 * @param varied whether every coefficient varies at both levels; if not, only the triads' intercepts and normative slopes do
 */
record Profiles(int rows, int items, boolean varied) {
    static final double NORMATIVE = 0.75;
    static final double DISTINCTIVE = 0.25;
    static final Design DESIGN = Design.builder()
            .p1("p1_1_{item}", "p1_2_{item}")
            .p2("p2_1_{item}", "p2_2_{item}")
            .build();

    private static final double POSITIVITY = 0.1;
    private static final double RESIDUAL_SD = 0.8;

    /** Returns the items' positivity, with a mean of 0. */
    Dataset positivity() {
        return Dataset.of(List.of(
                Column.text(
                        "item",
                        IntStream.range(0, items).mapToObj(item -> "i" + item).toList()),
                Column.numeric(
                        "positivity",
                        IntStream.range(0, items).mapToDouble(this::positivity).toArray())));
    }

    private double positivity(int item) {
        return 4 * (item + 0.5) / items - 2;
    }

    /** Returns a study, in which positivity has an effect only if {@code covariate}. */
    Dataset draw(SplittableRandom random, boolean covariate) {
        double[][][] p1 = new double[2][items][rows];
        double[] means = new double[items];
        for (int item = 0; item < items; item++) {
            double usual = 0.4 * positivity(item) + 0.5 * random.nextGaussian();
            for (double[][] triad : p1) {
                Arrays.setAll(triad[item], row -> usual + 0.8 * random.nextGaussian());
                means[item] += Arrays.stream(triad[item]).sum() / (2 * rows);
            }
        }
        double mean = Arrays.stream(means).average().orElseThrow();
        double[][][] p2 = new double[2][items][rows];
        double on = varied ? 1 : 0;
        for (int row = 0; row < rows; row++) {
            double[] ofRow = around(
                    new double[] {0, NORMATIVE, DISTINCTIVE, POSITIVITY},
                    random,
                    0.1 * on,
                    0.15 * on,
                    0.08 * on,
                    0.05 * on);
            for (int triad = 0; triad < 2; triad++) {
                double[] own = around(ofRow, random, 0.2, 0.25, 0.12 * on, 0.08 * on);
                for (int item = 0; item < items; item++) {
                    p2[triad][item][row] = own[0]
                            + own[1] * (means[item] - mean)
                            + own[2] * (p1[triad][item][row] - means[item])
                            + (covariate ? own[3] * positivity(item) : 0)
                            + RESIDUAL_SD * random.nextGaussian();
                }
            }
        }
        List<Column> columns = new ArrayList<>();
        for (int triad = 0; triad < 2; triad++) {
            for (int item = 0; item < items; item++) {
                columns.add(Column.numeric("p1_" + (triad + 1) + "_i" + item, p1[triad][item]));
                columns.add(Column.numeric("p2_" + (triad + 1) + "_i" + item, p2[triad][item]));
            }
        }
        return Dataset.of(columns);
    }

    private static double[] around(double[] centre, SplittableRandom random, double... sds) {
        return IntStream.range(0, centre.length)
                .mapToDouble(k -> centre[k] + sds[k] * random.nextGaussian())
                .toArray();
    }

    /** Returns the coverage of the normative and the distinctive slope, and the share of singular fits. */
    Rates coverage(int studies) {
        return Rates.of(studies, study -> {
            AgreementModel model = Workload.REP
                    .socialAccuracy(draw(new SplittableRandom(study), false), SocialAccuracyRequest.of(DESIGN))
                    .model("hc");
            return new double[] {
                Rates.covers(model.coefficient("normative").estimate(), NORMATIVE),
                Rates.covers(model.coefficient("distinctive").estimate(), DISTINCTIVE),
                Rates.share(model.singular())
            };
        });
    }
}
