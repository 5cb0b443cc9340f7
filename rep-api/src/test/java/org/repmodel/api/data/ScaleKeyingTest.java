package org.repmodel.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.repmodel.api.Warning;

class ScaleKeyingTest {
    private final Random random = new Random(13);

    private static Scales key(int items) {
        return Scales.from(Dataset.of(List.of(
                Column.text("scale", Collections.nCopies(items, "s")),
                Column.text(
                        "item", IntStream.range(0, items).mapToObj(i -> "i" + i).toList()),
                Column.text("reversed", Collections.nCopies(items, "no")),
                Column.numeric(
                        "min", DoubleStream.generate(() -> 1).limit(items).toArray()),
                Column.numeric(
                        "max", DoubleStream.generate(() -> 5).limit(items).toArray()))));
    }

    /** Five-point items of one factor, for two raters. */
    private List<Warning> warnings(int rows, double... loadings) {
        List<Column> columns = new ArrayList<>();
        for (String rater : List.of("A_", "B_")) {
            double[] factor =
                    DoubleStream.generate(random::nextGaussian).limit(rows).toArray();
            for (int item = 0; item < loadings.length; item++) {
                double loading = loadings[item];
                columns.add(Column.numeric(
                        rater + "i" + item,
                        Arrays.stream(factor)
                                .map(value ->
                                        3 + loading * value + Math.sqrt(1 - loading * loading) * random.nextGaussian())
                                .map(value -> Math.max(1, Math.min(5, Math.rint(value))))
                                .toArray()));
            }
        }
        return Dataset.of(columns)
                .prepared(ReadOptions.defaults().withScales(key(loadings.length)))
                .warnings();
    }

    @Test
    void namesTheItemsThatRunAgainstTheirScale() {
        assertThat(warnings(100, .7, .7, .7, -.7, .7, .7))
                .singleElement()
                .asString()
                .contains("scale-keying", "item 'i3'");
        assertThat(warnings(100, -.8, .8, .8, -.8, .8))
                .singleElement()
                .asString()
                .contains("'i0'", "'i3'")
                .doesNotContain("'i1'");
    }

    @Test
    void soundScalesRaiseItLessThanOnceInAHundred() {
        for (double[] loadings : new double[][] {{.6, .6}, {.5, .5, .5}, {.6, .6, .5, .5, .4, .4, .3, .1}}) {
            for (int rows : new int[] {30, 100}) {
                assertThat(IntStream.range(0, 400)
                                .filter(trial -> !warnings(rows, loadings).isEmpty())
                                .count())
                        .isLessThan(4);
            }
        }
    }

    /** From R: cor(i0, i1 + i2), and 3 / 2 * (1 - sum(diag(S)) / sum(S)). */
    @Test
    void givesAlphaAndItemRestCorrelations() {
        Dataset data = Dataset.ofRows(
                List.of("i0", "i1", "i2"), new double[][] {{1, 2, 1}, {2, 2, 3}, {4, 3, 3}, {5, 5, 4}, {3, 1, 4}});
        Reliability reliability = key(3).reliability(data, List.of("s"));
        assertThat(reliability.alpha()).isCloseTo(0.81521739, within(1e-7));
        assertThat(reliability.itemRest(0)).isCloseTo(0.93819419, within(1e-7));
    }
}
