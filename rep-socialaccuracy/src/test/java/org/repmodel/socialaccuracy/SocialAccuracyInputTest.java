package org.repmodel.socialaccuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.repmodel.socialaccuracy.SocialAccuracyTest.CONSENSUS;
import static org.repmodel.socialaccuracy.SocialAccuracyTest.DATA;
import static org.repmodel.socialaccuracy.SocialAccuracyTest.POSITIVITY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Matrix;

/** What the social accuracy model refuses, and what it warns of. */
class SocialAccuracyInputTest {
    private static final SocialAccuracyRequest REQUEST = SocialAccuracyRequest.of(CONSENSUS);
    private static final List<String> RATERS = List.of("A_C_", "C_A_", "B_C_", "D_A_");

    private static void assertRefused(Dataset data, SocialAccuracyRequest request, String... phrases) {
        assertThatThrownBy(() -> Analyses.run(data, request))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(phrases);
    }

    private static SocialAccuracyRequest withP2(String... columns) {
        return SocialAccuracyRequest.of(CONSENSUS.toBuilder().p2(columns).build());
    }

    private static SocialAccuracyRequest withCovariate(DoubleUnaryOperator ofPositivity) {
        Dataset table = POSITIVITY.with(POSITIVITY.column("positivity").renamed("other"));
        return REQUEST.withItemCovariates(Analyses.transformed(table, List.of("other"), ofPositivity));
    }

    private static List<String> columnsOf(String rater) {
        return DATA.columns().stream()
                .map(Column::name)
                .filter(name -> name.startsWith(rater))
                .toList();
    }

    private static List<String> warnings(SocialAccuracy result) {
        return result.warnings().stream()
                .map(warning -> warning.code() + ": " + warning.message())
                .toList();
    }

    @Test
    void refusesRolesAndItemsThatGiveNoModel() {
        assertRefused(DATA, withP2(), "Add Design.Builder.p2");
        assertRefused(DATA, withP2("B_C_{item}"), "2 triads", "1 column");
        assertRefused(DATA, withP2("B_C_kind", "D_A_kind"), "needs {item}");
        assertRefused(DATA, withP2("B_{item}", "D_{item}"), "No item is common");
        assertRefused(DATA, REQUEST.withItems(List.of("kind", "calm", "rude")), "too few items: 3");
        assertRefused(DATA, REQUEST.withItems(List.of("honst")), "Did you mean 'honest'");
        assertRefused(DATA.rows(0, 1), REQUEST, "2 rows");
        assertRefused(Analyses.transformed(DATA, columnsOf("D_A_"), y -> Double.NaN), REQUEST, "'D_A_{item}' is empty");
        assertRefused(
                Analyses.transformed(Analyses.transformed(DATA, columnsOf("D_A_"), y -> 3), columnsOf("B_C_"), y -> 3),
                REQUEST,
                "no residual variance");
    }

    @Test
    void refusesCovariatesThatGiveNoTerm() {
        assertRefused(DATA, withCovariate(x -> 1), "'other' is constant");
        assertRefused(DATA, withCovariate(x -> 2 * x + 1), "'other' is collinear");
        assertRefused(DATA, withCovariate(x -> x > 4.7 ? Double.NaN : x * x), "no value for the item 'kind'");
        assertRefused(DATA, REQUEST.withItemCovariates(POSITIVITY.rows(0, 1, 2, 3, 4, 0)), "'kind' is repeated");
        assertRefused(
                DATA,
                REQUEST.withItemCovariates(
                        POSITIVITY.with(POSITIVITY.column("item").renamed("word"))),
                "'word'",
                "not numeric");
        assertRefused(
                DATA,
                REQUEST.withItemCovariates(POSITIVITY
                        .with(POSITIVITY.column("positivity").renamed("item"))
                        .rows(0, 1, 2)),
                "No item of");
    }

    @Test
    void aLineOfTheItemFileIsNotLostSilently(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(
                directory.resolve("items.csv"),
                "item,positivity\nkind,unsure\ncalm,4\n,3\nbold,3\nshy,2.5\nlazy,1.5\nrude,1\n");

        assertThat(warnings(Analyses.run(DATA, REQUEST.withItemCovariates(Analyses.read(file)))))
                .anySatisfy(warning -> assertThat(warning).contains("line 2"))
                .anySatisfy(warning ->
                        assertThat(warning).startsWith("items-dropped").contains("kind"))
                .anySatisfy(warning ->
                        assertThat(warning).startsWith("rows-dropped").contains("items.csv", "line 4"));
        assertRefused(DATA, REQUEST.withItemCovariates(POSITIVITY.rows()), "is empty");
        assertThat(warnings(Analyses.run(DATA, REQUEST.withItemCovariates(POSITIVITY))))
                .noneMatch(warning -> warning.startsWith("items-dropped"));
        Files.writeString(file, "item,positivity\nkind,#DIV/0!\ncalm,4\nbold,3\nshy,2.5\nlazy,1.5\nrude,1\n");
        assertRefused(DATA, REQUEST.withItemCovariates(Analyses.read(file)), "'#DIV/0!' at line 2");
    }

    @Test
    void aRaterWithOneAnswerIsKeptAndCounted() {
        Dataset data = DATA;
        for (String name : columnsOf("B_C_")) {
            Column column = DATA.column(name);
            data = data.with(Column.numeric(
                    name,
                    IntStream.range(0, column.size())
                            .mapToDouble(row -> row < 2 ? 3 : column.number(row))
                            .toArray()));
        }
        SocialAccuracy result = Analyses.run(data, REQUEST);

        assertThat(warnings(result)).singleElement().asString().startsWith("constant-rater: In 2 cases");
        assertThat(result.model("hc").triads()).isEqualTo(140);
    }

    @Test
    void anItemThatARoleNeverAnsweredIsLeftOut() {
        SocialAccuracy result =
                Analyses.run(Analyses.transformed(DATA, List.of("B_C_calm", "D_A_calm"), y -> Double.NaN), REQUEST);

        assertThat(result.items()).hasSize(23).doesNotContain("calm");
        assertThat(warnings(result)).singleElement().asString().contains("items-dropped", "calm");
    }

    @Test
    void anItemThatIsNoRatingIsNamed() {
        Dataset data = DATA;
        for (String rater : RATERS) {
            data = data.with(Column.numeric(
                    rater + "seconds",
                    new Random(rater.hashCode())
                            .doubles(DATA.rowCount(), 60, 600)
                            .toArray()));
        }

        assertThat(warnings(Analyses.run(data, REQUEST)))
                .singleElement()
                .asString()
                .contains("suspect-item", "from 1 to 5", "seconds");
    }

    @Test
    void theAnswersOfAFewPeopleAreNoScale() {
        // Each item has a mean of its own between 1 and 5, and its few answers stay within a half of that.
        Random random = new Random(1);
        Dataset data = DATA.rows(new int[] {0, 1, 2, 3, 4, 5});
        for (String rater : RATERS) {
            List<String> items = columnsOf(rater);
            for (int item = 0; item < items.size(); item++) {
                double mean = 1 + 4.0 * item / items.size();
                data = data.with(Column.numeric(
                        items.get(item),
                        random.doubles(6, mean - 0.5, mean + 0.5).toArray()));
            }
        }
        assertThat(warnings(Analyses.run(data, REQUEST))).noneMatch(warning -> warning.startsWith("suspect-item"));
    }

    @Test
    void covariatesThatAreCentredStayAsTheyAre() {
        Matrix once = Analyses.run(DATA, REQUEST.withItemCovariates(POSITIVITY)).covariates();
        Dataset centred = POSITIVITY.with(Column.numeric(
                "positivity",
                IntStream.range(0, POSITIVITY.rowCount())
                        .mapToDouble(row -> once.get(POSITIVITY.column("item").text(row), "positivity"))
                        .toArray()));
        assertThat(Analyses.run(DATA, REQUEST.withItemCovariates(centred))
                        .covariates()
                        .toArray())
                .isEqualTo(once.toArray());
    }

    @Test
    void columnsInTheWrongOrderAreNamed() {
        assertThat(warnings(Analyses.run(DATA, withP2("D_A_{item}", "B_C_{item}"))))
                .singleElement()
                .asString()
                .contains("columns-swapped", "p2(\"B_C_{item}\", \"D_A_{item}\")");
    }

    @Test
    void fewRowsAreASmallSample() {
        assertThat(warnings(Analyses.run(DATA.rows(IntStream.range(0, 14).toArray()), REQUEST)))
                .singleElement()
                .asString()
                .startsWith("small-sample");
        assertThat(warnings(Analyses.run(DATA.rows(IntStream.range(0, 15).toArray()), REQUEST)))
                .isEmpty();
    }

    /** With no distinctive agreement at all, only chance decides which order looks better. */
    @Test
    void soundDataRaiseAWarningLessThanOnceInAHundred() {
        Random random = new Random(1);
        int raised = 0;
        for (int study = 0; study < 150; study++) {
            List<Column> columns = new ArrayList<>();
            for (int item = 0; item < 12; item++) {
                double usual = 1.8 + 2.4 * item / 11;
                for (String rater : RATERS) {
                    columns.add(Column.numeric(
                            rater + item,
                            DoubleStream.generate(() ->
                                            Math.max(1, Math.min(5, Math.rint(usual + random.nextGaussian()))))
                                    .limit(30)
                                    .toArray()));
                }
            }
            raised += Analyses.run(Dataset.of(columns), REQUEST).warnings().isEmpty() ? 0 : 1;
        }

        assertThat(raised).isLessThan(2);
    }
}
