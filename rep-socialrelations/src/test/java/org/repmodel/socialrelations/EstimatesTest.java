package org.repmodel.socialrelations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.repmodel.socialrelations.Studies.LIKING;
import static org.repmodel.socialrelations.Studies.cell;
import static org.repmodel.socialrelations.Studies.fit;
import static org.repmodel.socialrelations.Studies.raw;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.ParameterEstimate;
import org.repmodel.io.internal.read.text.DelimitedReader;
import org.repmodel.io.shared.read.DataFiles;
import org.repmodel.numerics.shared.Matrices;

class EstimatesTest {
    private static final Dataset GAPS = Studies.teams(8, 6, 0.1, (i, j) -> true);
    private static final SocialRelationsRequest RICH =
            LIKING.withMeta("z").withCorrelates("age").withCovariates("close");

    private static double[] numbers(SocialRelations result) {
        return result.effects().stream()
                .flatMap(effect -> Stream.of(effect.standardized()))
                .flatMapToDouble(e -> DoubleStream.of(e.estimate(), e.se(), e.lower(), e.p()))
                .toArray();
    }

    private static ParameterEstimate row(SocialRelations result, String lhs, String rhs) {
        return result.models().get(0).parameters().stream()
                .filter(row -> row.lhs().equals(lhs) && row.rhs().equals(rhs))
                .findFirst()
                .orElseThrow();
    }

    /** The formulas of Warner, Kenny and Stoto (1979), for one complete round robin. */
    private record Anova(double[] perceivers, double[] targets, double[] components) {
        static Anova of(double[][] y) {
            int n = y.length;
            double[] rows = new double[n];
            double[] columns = new double[n];
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    rows[i] += y[i][j] / (n - 1);
                    columns[j] += y[i][j] / (n - 1);
                }
            }
            double mean = Arrays.stream(rows).sum() / n;
            double own = (n - 1.0) * (n - 1) / (n * (n - 2));
            double other = (n - 1.0) / (n * (n - 2));
            double[] a = new double[n];
            double[] b = new double[n];
            Arrays.setAll(a, i -> own * (rows[i] - mean) + other * (columns[i] - mean));
            Arrays.setAll(b, i -> own * (columns[i] - mean) + other * (rows[i] - mean));
            double sums = 0;
            double differences = 0;
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < i; j++) {
                    double forth = y[i][j] - mean - a[i] - b[j];
                    double back = y[j][i] - mean - a[j] - b[i];
                    sums += Math.pow(forth + back, 2) / (n * (n - 3));
                    differences += Math.pow(forth - back, 2) / ((n - 1) * (n - 2));
                }
            }
            double w = (sums + differences) / 2;
            double d = (sums - differences) / 2;
            double same = other * w + d / (n * (n - 2));
            return new Anova(a, b, new double[] {
                Matrices.dot(a, a, n) / (n - 1) - same,
                Matrices.dot(b, b, n) / (n - 1) - same,
                w,
                Matrices.dot(a, b, n) / (n - 1) - other * d - w / (n * (n - 2)),
                d
            });
        }

        static Anova of(Dataset data, int size) {
            double[][] y = new double[size][size];
            for (int row = 0; row < data.rowCount(); row++) {
                y[(int) cell(data, "from", row)][(int) cell(data, "to", row)] = cell(data, "y", row);
            }
            return of(y);
        }

        void isThatOf(SocialRelations result) {
            assertThat(Stream.of(
                                    "assimilation",
                                    "consensus",
                                    "uniqueness",
                                    "generalized_reciprocity",
                                    "dyadic_reciprocity")
                            .mapToDouble(name -> raw(result, name))
                            .toArray())
                    .containsExactly(components, within(1e-6));
        }
    }

    @Test
    void aCompleteRoundRobinHasTheAnovaEstimatesAndEffects() {
        Dataset data = Studies.roundRobins(1, 9, 0);
        SocialRelations result = fit(data, LIKING);
        Anova anova = Anova.of(data, 9);

        anova.isThatOf(result);
        Dataset people = result.people();
        for (int i = 0; i < 9; i++) {
            assertThat(cell(people, "y_perceiver_plain", i)).isCloseTo(anova.perceivers()[i], within(1e-9));
            assertThat(cell(people, "y_target_plain", i)).isCloseTo(anova.targets()[i], within(1e-9));
        }
    }

    /** Many of these have negative variances, and some imply a negative variance for the mean. */
    @Test
    void soHaveSmallOnesOfPureNoise() {
        int inadmissible = 0;
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Dataset data = Studies.with(Studies.roundRobins(1, 5, 0), "y", row -> random.nextGaussian());
            SocialRelations result = fit(data, LIKING);

            Anova.of(data, 5).isThatOf(result);
            if (raw(result, "consensus") < 0) {
                inadmissible++;
                assertThat(Studies.codes(result)).contains("inadmissible");
                assertThat(result.effect("generalized_reciprocity", "y")
                                .standardized()
                                .estimate())
                        .isNaN();
            }
        }
        assertThat(inadmissible).isPositive();
    }

    @Test
    void nothingChangesWithTheOrderOfRowsOrTheNamesOfPeople() {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, GAPS.rowCount()).boxed().toList());
        Collections.shuffle(order, new Random(1));
        Dataset shuffled = GAPS.rows(order.stream().mapToInt(Integer::intValue).toArray());
        Dataset renamed = shuffled;
        for (String id : List.of("from", "to")) {
            renamed = Studies.withText(renamed, id, row -> "P" + (17 * (int) cell(shuffled, id, row)) % 7);
        }
        SocialRelations first = fit(GAPS, RICH);
        SocialRelations second = fit(renamed, RICH);

        assertThat(numbers(second)).containsExactly(numbers(first), within(1e-8));
        assertThat(second.models().get(0).logLikelihood())
                .isCloseTo(first.models().get(0).logLikelihood(), within(1e-8));
        assertThat(second.warnings()).isEmpty();
    }

    @Test
    void nothingStandardizedChangesWithTheUnits() {
        Dataset scaled = Studies.with(GAPS, "y", row -> 1e7 + 1e4 * cell(GAPS, "y", row));
        scaled = Studies.with(scaled, "age", row -> 1e-6 * cell(GAPS, "age", row));

        assertThat(numbers(fit(scaled, RICH))).containsExactly(numbers(fit(GAPS, RICH)), within(1e-8));
    }

    @Test
    void exchangingPerceiverAndTargetExchangesTheirEffects() {
        SocialRelations one = fit(GAPS, LIKING);
        SocialRelations other = fit(
                GAPS,
                SocialRelationsRequest.of("to", "from").withCluster("team").withRatings("y"));

        Map.of(
                        "assimilation",
                        "consensus",
                        "self_other_agreement",
                        "assumed_similarity",
                        "dyadic_reciprocity",
                        "dyadic_reciprocity")
                .forEach((name, twin) -> {
                    Estimate expected = one.effect(twin, "y").standardized();
                    Estimate found = other.effect(name, "y").standardized();
                    assertThat(new double[] {found.estimate(), found.se(), found.upper()})
                            .containsExactly(
                                    new double[] {expected.estimate(), expected.se(), expected.upper()}, within(1e-8));
                });
        assertThat(cell(other.people(), "y_target", 0)).isCloseTo(cell(one.people(), "y_perceiver", 0), within(1e-8));
    }

    @Test
    void aRatingIsItsTeamsMeanPlusItsThreeEffects() {
        SocialRelations result = fit(GAPS, LIKING.withRatings("z", "y"));
        Dataset people = result.people();
        Dataset pairs = result.pairs();
        for (String kind : List.of("", "_plain")) {
            Set<Long> means = new HashSet<>();
            for (int pair = 0; pair < pairs.rowCount(); pair++) {
                int team = Integer.parseInt(pairs.column("team").text(pair));
                int from = 6 * team + Integer.parseInt(pairs.column("from").text(pair));
                int to = Integer.parseInt(pairs.column("to").text(pair));
                double left = cell(GAPS, "y", 6 * from + to)
                        - cell(people, "y_perceiver" + kind, from)
                        - cell(people, "y_target" + kind, 6 * team + to)
                        - cell(pairs, "y_relationship" + kind, pair);
                if (!Double.isNaN(left)) {
                    means.add(Math.round(1e6 * left));
                }
            }
            assertThat(means).hasSize(8);
        }
    }

    @Test
    void aConstructHasTheCovariancesOfItsMeasures() {
        Dataset data = Studies.roundRobins(8, 6, 0.1);
        SocialRelations apart = fit(data, LIKING.withRatings("y", "z"));
        SocialRelations construct = fit(data, LIKING.withRatings().withConstruct("c", "y", "z"));

        assertThat(construct.effect("consensus", "c").raw())
                .isEqualTo(row(apart, "y@target", "z@target").raw());
        assertThat(construct.effects().stream()
                        .limit(4)
                        .mapToDouble(each -> each.standardized().estimate())
                        .sum())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void groupsAndTraitsAreFitsOfTheirOwn() {
        Dataset data = Studies.withText(GAPS, "side", row -> cell(GAPS, "team", row) < 4 ? "a" : "b");
        SocialRelations all =
                fit(data, LIKING.withRatings().withTraits("y", "z").withGroup("side"));
        Estimate a = all.effect("consensus", "z", "a").standardized();
        Estimate b = all.effect("consensus", "z", "b").standardized();

        assertThat(a)
                .isEqualTo(fit(data.rows(IntStream.range(0, 144).toArray()), LIKING.withRatings("z"))
                        .effect("consensus", "z")
                        .standardized());
        assertThat(all.groupTests())
                .filteredOn(
                        test -> test.name().equals("consensus") && test.trait().equals("z"))
                .singleElement()
                .satisfies(test -> assertThat(test.test().test().chisq())
                        .isCloseTo(
                                Math.pow(a.estimate() - b.estimate(), 2) / (a.se() * a.se() + b.se() * b.se()),
                                within(1e-10)));
        assertThat(all.effect("consensus", "z", "a").adjustedP()).isBetween(a.p(), 2 * a.p());
    }

    @Test
    void theJackknifeIsThatOfRefitsWithoutEachTeam() {
        double[] refits = IntStream.range(0, 8)
                .mapToObj(team -> GAPS.rows(IntStream.range(0, GAPS.rowCount())
                        .filter(row -> cell(GAPS, "team", row) != team)
                        .toArray()))
                .mapToDouble(rest -> fit(rest, LIKING)
                        .effect("consensus", "y")
                        .standardized()
                        .estimate())
                .toArray();
        double mean = Arrays.stream(refits).average().orElseThrow();
        double se = Math.sqrt(7.0
                / 8
                * Arrays.stream(refits).map(value -> Math.pow(value - mean, 2)).sum());

        assertThat(fit(GAPS, LIKING.withStandardErrors(StandardErrors.JACKKNIFE))
                        .effect("consensus", "y")
                        .standardized()
                        .se())
                .isCloseTo(se, within(1e-6));
    }

    /** In complete teams of one size, this is the two-sample t test of the teams' means. */
    @Test
    void aCovariateOfTeamsIsTestedOnTheirNumber() {
        Dataset teams = Studies.roundRobins(10, 5, 0);
        Dataset data = Studies.with(teams, "online", row -> cell(teams, "team", row) % 2);
        Estimate slope = row(
                        fit(
                                data,
                                LIKING.withCovariates("online")
                                        .withClusterMeans(SocialRelationsRequest.ClusterMeans.RANDOM)),
                        "y",
                        "online")
                .raw();

        assertThat((slope.upper() - slope.estimate()) / slope.se()).isCloseTo(2.306, within(1e-3)); // t on 8 df
    }

    @Test
    void aSquareTableMayMarkItsDiagonal(@TempDir Path folder) throws IOException {
        Path file = Path.of("../examples/data/team_table.csv");
        List<String> lines = Files.readAllLines(file).stream()
                .map(line -> line.replace(",,", ",-,").replaceAll(",$", ",x"))
                .toList();
        DataFiles files = new DataFiles(List.of(new DelimitedReader()));
        Dataset marked = files.read(Files.write(folder.resolve("marked.csv"), lines), ReadOptions.defaults());

        assertThat(numbers(fit(marked, SocialRelationsRequest.ofSquare())))
                .isEqualTo(numbers(fit(files.read(file, ReadOptions.defaults()), SocialRelationsRequest.ofSquare())));
    }

    @Test
    void aSquareTableIsItsRows() {
        Dataset rows = Studies.teams(1, 12, 0.05, (i, j) -> true);
        List<Column> columns = new ArrayList<>(List.of(
                Column.numeric("who", IntStream.range(0, 12).asDoubleStream().toArray())));
        IntStream.range(0, 12)
                .forEach(j -> columns.add(Column.numeric(
                        "X" + j,
                        IntStream.range(0, 12)
                                .mapToDouble(i -> cell(rows, "y", 12 * i + j))
                                .toArray())));
        Dataset table = Dataset.of(columns);
        SocialRelations square = fit(table, SocialRelationsRequest.ofSquare().withRatings("y"));

        assertThat(numbers(square)).containsExactly(numbers(fit(rows, LIKING)), within(1e-8));
        assertThat(square.warnings()).isEmpty();
        assertThat(Studies.codes(fit(Studies.with(table, "age", row -> row % 5), SocialRelationsRequest.ofSquare())))
                .contains("targets-without-rows");
    }
}
