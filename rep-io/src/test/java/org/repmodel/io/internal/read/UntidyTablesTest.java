package org.repmodel.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;

/** What people put around and inside a table. */
class UntidyTablesTest {

    private static final int ROWS = 40;
    private static final String HEADER = "id,group,a,b,c\n";

    private static String rows(String idPrefix, double[][] values) {
        StringBuilder rows = new StringBuilder();
        for (int row = 0; row < values.length; row++) {
            rows.append(idPrefix).append(row + 1).append(row % 2 == 0 ? ",M" : ",F");
            Arrays.stream(values[row]).forEach(value -> rows.append(',').append(value));
            rows.append('\n');
        }
        return rows.toString();
    }

    private static double[][] ratings(long seed, int decimals) {
        Random random = new Random(seed);
        double unit = Math.pow(10, decimals);
        double[][] values = new double[ROWS][3];
        for (double[] row : values) {
            Arrays.setAll(row, column -> Math.rint(unit * (3 + random.nextGaussian())) / unit);
        }
        return values;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mean,,3.1,3.2,3.3\nStd. Dev.,,1.1,1.2,0.9\n",
                ",Mean:,3.1,3.2,3.3\n,SD,1.1,1.2,0.9\n",
                "\nNote. Collected in 2023, in Bern, Graz, Oslo, Riga, and Turku\n",
                "Source: the lab,,,,\n",
                "# end of file\n"
            })
    void summariesAndNotesAreLeftOutWithAWarning(String ending) {
        for (String idPrefix : List.of("", "P")) {
            Dataset data = Reading.text(HEADER + rows(idPrefix, ratings(1, 2)) + ending);
            assertThat(data.rowCount()).isEqualTo(ROWS);
            assertThat(Reading.codes(data)).containsExactly("row-skipped");
        }
    }

    @Test
    void aNameOrAGroupIsNoSummary() {
        String people = "name,x\nAnn,1\nBo,2\nCy,3\nDi,4\nEd,5\nFay,6\nMax,7\n";
        assertThat(Reading.text(people).rowCount()).isEqualTo(7);
        String outcomes =
                "study,outcome,d\n1,Verbal,1\n,Maths,2\n2,Verbal,3\n3,Verbal,4\n4,Maths,5\n5,Maths,6\n,Total,7\n";
        assertThat(Reading.text(outcomes).rowCount()).isEqualTo(7);
        assertThat(Reading.text("id,x\n#1,1\n#2,2\n").rowCount()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, ROWS})
    void unlabelledMeansAndTotalsAreNoticedByTheirValues(int divisor) {
        double[][] values = ratings(2, 2);
        StringBuilder summary = new StringBuilder("Mittel,");
        for (int column : new int[] {0, 1, 2}) {
            double sum = Arrays.stream(values).mapToDouble(row -> row[column]).sum();
            summary.append(String.format(Locale.ROOT, ",%.3f", sum / divisor));
        }
        Dataset data = Reading.text(HEADER + rows("", values) + summary + "\n,,1.1,1.2,0.9\n");
        assertThat(Reading.codes(data)).containsExactly("suspect-summary-row");
        assertThat(data.warnings().get(0).message()).contains("line 42");
    }

    @Property(seed = "1", tries = 300)
    void ordinaryRowsAreNotTakenForSummaries(@ForAll long seed) {
        ReadOptions two = ReadOptions.defaults().withColumns(List.of("a", "b"));
        assertThat(Reading.text(HEADER + rows("", ratings(seed, Math.floorMod(seed, 3))), two)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aFileWithoutNamesDoesNotLoseItsFirstRow() {
        for (String content : List.of(
                rows("", ratings(3, 2)),
                "1 3 3 5\n2 4 1 1\n3 2 2 5\n",
                "3,3,3,3\n1,2,3,4\n2,2,1,5\n",
                "2,1,4,3\n2,2,1,5\n")) {
            assertThatThrownBy(() -> Reading.text(content))
                    .hasMessageContainingAll("line 1", "Add a line of names")
                    .hasMessageNotContaining("withHeaderLine");
        }
        assertThat(Reading.text("id,2021,2022\n1,2,3\n").columns()).hasSize(3);
        assertThat(Reading.text("0.5,1.5\n1,2\n", ReadOptions.defaults().withHeaderLine(1))
                        .rowCount())
                .isEqualTo(1);
    }

    @Test
    void twoStrayQuotesDoNotSwallowTheRowsBetweenThem() {
        String header = "id,a,b,c,comment\n";
        assertThatThrownBy(() -> Reading.text(header + "1,2,3,4,\"so\n2,3,4,5,ok\n3,4,5,6,6\"\n4,5,6,7,ok\n"))
                .hasMessageContainingAll("line 2", "quotation mark");
        assertThat(Reading.text(header + "1,2,3,4,\"well, yes, no,\nmaybe, 2\"\n2,3,4,5,ok\n")
                        .rowCount())
                .isEqualTo(2);
    }

    @Test
    void missingValuesAsOtherProgramsWriteThem() {
        Dataset data = Reading.text("id,x\n1,2\n2,.a\n3,.Z\n4,-nan\n5,#NA\n6,NA\u00a0\n7,nA\n8,3\n");
        assertThat(Arrays.stream(Reading.numbers(data, "x")).filter(Double::isFinite))
                .containsExactly(2.0, 3.0);
    }

    @Test
    void aRowOfQuestionsMayHoldANumber() {
        String names = IntStream.range(0, 12).mapToObj(i -> "q" + i).collect(Collectors.joining(","));
        Dataset data =
                Reading.text(names + "\n" + "How warm?,".repeat(11) + "1\n" + ("2,".repeat(11) + "3\n").repeat(3));
        assertThat(Reading.numbers(data, "q11")).containsExactly(3, 3, 3);
    }
}
