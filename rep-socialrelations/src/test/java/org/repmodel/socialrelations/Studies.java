package org.repmodel.socialrelations;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.result.Result;
import org.repmodel.testkit.ProcedureContract;

/** Simulated ratings, and a way to analyse them without the facade. */
final class Studies {
    static final SocialRelationsRequest LIKING =
            SocialRelationsRequest.of("from", "to").withCluster("team").withRatings("y");

    private static final List<String> COLUMNS = List.of("team", "from", "to", "y", "z", "age", "close");

    private Studies() {}

    @FunctionalInterface
    interface Design {
        boolean rates(int perceiver, int target);
    }

    /** Returns teams with two ratings, the perceiver's age, and a covariate of the pair. */
    static Dataset teams(int teams, int size, double missing, Design design) {
        Random random = new Random(31L * teams + size);
        List<double[]> rows = new ArrayList<>();
        for (int team = 0; team < teams; team++) {
            double[][] people = normals(size, 4, random);
            double[][] bonds = normals(size, size, random);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    double close = random.nextInt(2);
                    double y = 4
                            + team % 3
                            + 0.7 * people[i][0]
                            + 0.2 * people[j][0]
                            + 0.8 * people[j][1]
                            + 0.5 * bonds[Math.min(i, j)][Math.max(i, j)]
                            + 0.4 * close
                            + 0.7 * random.nextGaussian();
                    double z = 0.6 * y + 0.5 * people[i][2] + 0.5 * people[j][3] + 0.6 * random.nextGaussian();
                    if (design.rates(i, j)) {
                        rows.add(new double[] {
                            team,
                            i,
                            j,
                            gap(y, missing, random),
                            gap(z, missing, random),
                            30 + 3 * people[i][1] + 4 * bonds[i][0],
                            close
                        });
                    }
                }
            }
        }
        return Dataset.ofRows(COLUMNS, rows.toArray(double[][]::new));
    }

    static Dataset roundRobins(int teams, int size, double missing) {
        return teams(teams, size, missing, (i, j) -> i != j);
    }

    private static double[][] normals(int rows, int columns, Random random) {
        return Stream.generate(() -> DoubleStream.generate(random::nextGaussian)
                        .limit(columns)
                        .toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    private static double gap(double value, double missing, Random random) {
        return random.nextDouble() < missing ? Double.NaN : value;
    }

    static Dataset with(Dataset data, String name, IntToDoubleFunction value) {
        return data.with(Column.numeric(
                name, IntStream.range(0, data.rowCount()).mapToDouble(value).toArray()));
    }

    static Dataset withText(Dataset data, String name, IntFunction<String> value) {
        return data.with(Column.text(
                name, IntStream.range(0, data.rowCount()).mapToObj(value).toList()));
    }

    static double cell(Dataset data, String column, int row) {
        return data.column(column).number(row);
    }

    static double raw(SocialRelations result, String effect) {
        return result.effect(effect, "y").raw().estimate();
    }

    static List<String> codes(Result result) {
        return result.warnings().stream().map(Warning::code).toList();
    }

    static SocialRelations fit(Dataset data, SocialRelationsRequest request) {
        return new SocialRelationsProcedure().run(request, ProcedureContract.contextOf(data));
    }
}
