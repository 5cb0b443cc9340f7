package org.repmodel.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.repmodel.io.internal.read.Reading.bytes;
import static org.repmodel.io.internal.read.Reading.fixture;
import static org.repmodel.io.internal.read.Reading.numbers;
import static org.repmodel.io.internal.read.Reading.texts;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.io.shared.prepare.Describer;

/** The fixtures hold the data of plain.csv, and were written by make-fixtures.R with R 4.2.2 and haven 2.5.1. */
class BinaryFormatsTest {
    private static final ReadOptions DEFAULTS = ReadOptions.defaults();
    private static final Dataset PLAIN = read("plain.csv");

    private static Dataset read(String name) {
        return bytes(fixture(name), DEFAULTS);
    }

    static Stream<String> files() {
        return Stream.of(
                "bytecode.sav",
                "uncompressed.sav",
                "zlib.zsav",
                "stata8.dta",
                "stata12.dta",
                "stata13.dta",
                "stata14.dta",
                "stata15.dta",
                "gzip.rds",
                "bzip2.rds",
                "xz.rds",
                "version2.rds",
                "labelled.rds",
                "gzip.rda",
                "bzip2.rda",
                "xz.rda",
                "plain.sas7bdat");
    }

    @ParameterizedTest
    @MethodSource("files")
    void holdsTheSameDataAsTheCsv(String name) {
        Dataset data = read(name);
        for (String column : List.of("session", "rating_with_a_long_name", "item")) {
            assertThat(numbers(data, column)).containsExactly(numbers(PLAIN, column));
        }
        assertThat(texts(data, "site")).isEqualTo(texts(PLAIN, "site"));
        if (!name.matches("stata(8|12).dta")) {
            assertThat(texts(data, "comment")).isEqualTo(texts(PLAIN, "comment"));
        }
        if (!name.endsWith("sas7bdat")) {
            assertThat(data.column("site").levels()).containsExactly("on-line", "téléphone", "in person");
        }
        assertThat(data.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bytecode.sav", "zlib.zsav", "labelled.rds"})
    void appliesLabelsAndMissingValuesToNumbersAndStrings(String name) {
        Dataset data = read(name);
        assertThat(data.column("item").levels()).containsExactly("never", "2", "3", "4", "always");
        assertThat(texts(data, "sex")).startsWith("female", "male", null, "female");
        assertThat(texts(data, "arm")).startsWith("drug", "placebo");
    }

    @Test
    void findsADataFrameAmongOtherObjects() {
        byte[] workspace = fixture("workspace.rda");
        assertThatThrownBy(() -> bytes(workspace, DEFAULTS))
                .hasMessageContainingAll("other, ratings", "ReadOptions.withSheet");
        assertThatThrownBy(() -> bytes(workspace, DEFAULTS.withSheet("rating"))).hasMessageContaining("'ratings'?");
        assertThat(bytes(workspace, DEFAULTS.withColumns(List.of("item")))
                        .source()
                        .details())
                .containsEntry("sheet", "ratings");

        Dataset other = bytes(workspace, DEFAULTS.withSheet("other"));
        assertThat(texts(other, "text")).containsExactly("11", "12", "13");
        assertThat(numbers(other, "sorted")).containsExactly(1.5, 2.5, 3.5);
        assertThat(numbers(other, "truth")).containsExactly(1, Double.NaN, 0);
        assertThat(numbers(other, "dose")).containsExactly(20, 10, 20);
        assertThat(other.column("dose").levels()).containsExactly("20", "10");
        assertThatThrownBy(() -> other.column("nested")).hasMessageContaining("list");
    }

    static Stream<String> damagedFiles() {
        return Stream.concat(files(), Stream.of("workspace.rda", "xlsx"));
    }

    private static byte[] whole(String name) throws IOException {
        return name.equals("xlsx") ? XlsxTest.workbook() : fixture(name);
    }

    @ParameterizedTest
    @MethodSource("damagedFiles")
    void aTruncatedFileIsRefusedUnlessAllItsRowsAreThere(String name) throws IOException {
        byte[] whole = whole(name);
        ReadOptions options = DEFAULTS.withSheet("ratings");
        int rows = bytes(whole, options).rowCount();
        Random random = new Random(6);
        for (int trial = 0; trial < 40; trial++) {
            byte[] cut = Arrays.copyOf(whole, 40 + random.nextInt(whole.length - 40));
            try {
                assertThat(bytes(cut, options).rowCount()).isEqualTo(rows);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("study").hasMessageNotContaining("memory");
            }
        }
    }

    /** Most of these formats have no checksum, so a changed value can pass. What must not happen is any other error. */
    @ParameterizedTest
    @MethodSource("damagedFiles")
    void aCorruptFileIsReadOrRefusedWithinTheHeap(String name) throws IOException {
        byte[] whole = whole(name);
        Random random = new Random(6);
        int refused = 0;
        for (int trial = 0; trial < Integer.getInteger("corruptions", 150); trial++) {
            byte[] corrupt = whole.clone();
            for (int change = 0; change < 3; change++) {
                // The lengths and counts are mostly near the start.
                int at = random.nextInt(random.nextBoolean() ? whole.length : Math.min(whole.length, 1500));
                corrupt[at] = new byte[] {-1, 127, 0, (byte) random.nextInt()}[random.nextInt(4)];
            }
            try {
                Describer.describe(bytes(corrupt, DEFAULTS.withSheet("ratings")));
            } catch (InputException e) {
                assertThat(e).hasMessageNotContaining("Java");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    /** Bytes 76 to 79 of the header give the position of the weights' variable, or 0. */
    @Test
    void caseWeightsAreNotPassedOverInSilence() {
        byte[] file = Reading.fixture("uncompressed.sav");
        assertThat(Reading.codes(Reading.bytes(file, ReadOptions.defaults()))).doesNotContain("weights-ignored");
        file[76] = 1;
        assertThat(Reading.codes(Reading.bytes(file, ReadOptions.defaults()))).contains("weights-ignored");
    }
}
