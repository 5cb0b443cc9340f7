package org.repmodel.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.repmodel.io.internal.read.Reading.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;

class RepeatedRowsTest {
    private static List<String> rows(int count, IntFunction<String> first) {
        Random random = new Random(6);
        return IntStream.range(0, count)
                .mapToObj(row -> first.apply(row) + "," + (1 + random.nextInt(5)) + "," + (1 + random.nextInt(5)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Dataset read(List<String> rows) {
        return text(
                "first,x,y\n" + String.join("\n", rows), ReadOptions.defaults().withColumns(List.of("x")));
    }

    @ParameterizedTest
    @CsvSource({"30,''", "5000,''", "5000,R_"})
    void noticesOneCopiedRowByAnIdThatIsNotKept(int count, String prefix) {
        List<String> rows = rows(count, row -> prefix + row);
        assertThat(read(rows).warnings()).isEmpty();
        rows.add(rows.get(3));
        assertThat(read(rows).warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("duplicate-rows");
            assertThat(warning.message()).contains("1 row ", "line " + (count + 2) + " repeats line 5");
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 300, 50_000})
    void expectsRepeatsWithoutAnId(int count) {
        Random random = new Random(7);
        assertThat(read(rows(count, row -> "" + random.nextInt(5))).warnings()).isEmpty();
        assertThat(read(rows(count, row -> "" + random.nextInt(100_000))).warnings())
                .isEmpty();
        assertThat(read(rows(count, row -> "school " + row / 10)).warnings()).isEmpty();
    }
}
