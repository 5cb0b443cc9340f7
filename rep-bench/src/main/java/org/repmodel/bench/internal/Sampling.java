package org.repmodel.bench.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Scenario;

/** How many independent units each group of a study has: rows, or clusters of 2 to 8 rows. */
record Sampling(int units, boolean clustered) {
    private static final double INTRACLASS_CORRELATION = 0.2;

    static Sampling rows(int count) {
        return new Sampling(count, false);
    }

    static Sampling clusters(int count) {
        return new Sampling(count, true);
    }

    /** Returns normal ratings. A cluster's part and a row's own have the same correlations, which are then the truth. */
    Dataset draw(Scenario scenario, SplittableRandom random) {
        int groups = Math.max(1, scenario.design().grouping().groups().size());
        Dataset shared = Workload.REP.simulate(scenario, units * groups, random.nextLong());
        if (!clustered) {
            return shared;
        }
        int[] clusterOf = IntStream.range(0, shared.rowCount())
                .flatMap(cluster -> IntStream.generate(() -> cluster).limit(random.nextInt(2, 9)))
                .toArray();
        Dataset data = shared.rows(clusterOf);
        List<Dataset> own = IntStream.range(0, 8)
                .mapToObj(place -> Workload.REP.simulate(scenario, units * groups, random.nextLong()))
                .toList();
        for (String name : scenario.design().roles().values().stream()
                .flatMap(List::stream)
                .toList()) {
            double[] values = new double[clusterOf.length];
            int place = 0;
            for (int row = 0; row < values.length; row++) {
                place = row > 0 && clusterOf[row] == clusterOf[row - 1] ? place + 1 : 0;
                values[row] =
                        Math.sqrt(INTRACLASS_CORRELATION) * data.column(name).number(row)
                                + Math.sqrt(1 - INTRACLASS_CORRELATION)
                                        * own.get(place).column(name).number(clusterOf[row]);
            }
            data = data.with(Column.numeric(name, values));
        }
        return data.with(Column.numeric(
                "cluster", Arrays.stream(clusterOf).asDoubleStream().toArray()));
    }

    FitOptions options(StandardErrors kind) {
        FitOptions options = FitOptions.defaults().withStandardErrors(kind).withThreads(1);
        return clustered ? options.withCluster("cluster") : options;
    }

    /** Returns the kind of standard errors that a user gets who names none. */
    StandardErrors byDefault() {
        return clustered ? StandardErrors.ROBUST : StandardErrors.STANDARD;
    }

    String title() {
        return units + (clustered ? " clusters" : " rows");
    }
}
