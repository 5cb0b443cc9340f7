package org.repmodel.io.shared.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;

class MissingCodesTest {
    private final Random random = new Random(6);

    private static List<Warning> suspect(double[] values) {
        return MissingCodes.suspect(Dataset.of(List.of(Column.numeric("x", values))), List.of("x"));
    }

    private static double[] draw(int count, DoubleSupplier value) {
        return DoubleStream.generate(value).limit(count).toArray();
    }

    @ParameterizedTest
    @CsvSource({"-99,2", "999,10", "99,3", "-9,4", "9,4", "-999,30", "98,2", "-77,2", "9999,2", "-1,5", "555,4", "-50,4"
    })
    void findsACodeAmongRatings(int code, int count) {
        double[] values = draw(100, () -> Math.max(1, Math.min(5, Math.rint(3.5 + 0.8 * random.nextGaussian()))));
        Arrays.fill(values, 20, 20 + count, code);
        assertThat(suspect(values))
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("withMissing(List.of(\"" + code + "\"))", count + " times", "row 21");
    }

    @Test
    void findsSeveralCodesWhenTheMadIsZero() {
        double[] values = draw(100, () -> random.nextInt(10) == 0 ? 4 : 5);
        System.arraycopy(new double[] {-99, -99, -98, -98, 999, 999}, 0, values, 0, 6);
        assertThat(suspect(values))
                .hasSize(3)
                .allMatch(warning -> warning.message().contains("\"-99\", \"-98\", \"999\""));
    }

    @ParameterizedTest
    @ValueSource(ints = {-9, 99, 9, -99, 999})
    void findsASingleCodeAmongRatings(int code) {
        double[] values = draw(100, () -> 1 + random.nextInt(3) + random.nextInt(3));
        values[7] = code;
        assertThat(suspect(values)).singleElement().asString().contains("value " + code, "1 time,", "row 8");
    }

    @Test
    void namesAFewColumnsAndCountsTheRest() {
        double[] values = draw(50, () -> 1 + random.nextInt(5));
        values[0] = -99;
        List<String> names = List.of("a", "b", "c", "d", "e");
        Dataset data = Dataset.of(
                names.stream().map(name -> Column.numeric(name, values)).toList());
        assertThat(MissingCodes.suspect(data, names))
                .singleElement()
                .asString()
                .contains("'c'", "and 2 more columns")
                .doesNotContain("'d'");
    }

    @Test
    void hardlyEverTakesTheEndOfATailForASingleCode() {
        List<DoubleSupplier> kinds = List.of(
                () -> 1 + Math.floor(-1.2 * Math.log(random.nextDouble())),
                () -> Math.rint(3 + 1.5 * random.nextGaussian()),
                () -> Math.rint(Math.exp(1 + 0.4 * random.nextGaussian())),
                () -> Math.rint(Math.exp(random.nextGaussian())),
                () -> Math.rint(random.nextGaussian() / random.nextGaussian()));
        for (DoubleSupplier kind : kinds) {
            assertThat(IntStream.range(0, 500)
                            .filter(trial -> !suspect(draw(100, kind)).isEmpty())
                            .count())
                    .isLessThan(5);
        }
    }

    @Test
    void raisesNoFalseAlarm() {
        List<DoubleSupplier> kinds = List.of(
                () -> random.nextGaussian() / random.nextGaussian(),
                () -> Math.rint(3 * random.nextGaussian() / random.nextGaussian()),
                () -> Math.rint(Math.exp(2 * random.nextGaussian())),
                () -> Math.floor(-1.5 * Math.log(random.nextDouble())),
                () -> random.nextInt(10) == 0 ? 1 + random.nextInt(4) : 5,
                () -> random.nextInt(10) == 0 ? 1 + random.nextInt(9) : 1,
                () -> random.nextInt(30) == 0 ? 1 : 0,
                () -> random.nextInt(10) == 0 ? 100 : 0,
                () -> random.nextInt(10) == 0 ? -1 : 1,
                () -> random.nextInt(10) == 0 ? random.nextInt(4) - 1 : 3,
                () -> random.nextInt(101));
        for (int kind = 0; kind < kinds.size(); kind++) {
            for (int trial = 0; trial < 200; trial++) {
                assertThat(suspect(draw(150, kinds.get(kind))))
                        .as("kind " + kind)
                        .isEmpty();
            }
        }
    }
}
