package org.repmodel.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.repmodel.io.internal.read.Reading.FILES;
import static org.repmodel.io.internal.read.Reading.bytes;
import static org.repmodel.io.internal.read.Reading.codes;
import static org.repmodel.io.internal.read.Reading.numbers;
import static org.repmodel.io.internal.read.Reading.text;
import static org.repmodel.io.internal.read.Reading.texts;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.api.shared.Limits;
import org.repmodel.io.shared.read.DataFiles;

class DelimitedTest {
    private static final ReadOptions DEFAULTS = ReadOptions.defaults();
    private static final String ROWS = "1,on-line,2.5,4\n2,téléphone,,3\n3,on-line,-0.125,5\n";
    private static final String CLEAN = "id,site,x,y\n" + ROWS;

    static Stream<String> ordinaryFiles() {
        return Stream.of(
                CLEAN,
                "\ufeff" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN + "\u001a",
                CLEAN.replace(",", "\t"),
                CLEAN.replace(",", "|"),
                CLEAN.replace(",", " , "),
                CLEAN.replace(",,", ",NA,").replace(",", "   "),
                CLEAN.replace(",", ";").replace(".", ","),
                CLEAN.replace(",", "\t").replace(".", ","),
                CLEAN.replaceAll("(-?\\d)\\.(\\d+)", "\"$1,$2\""),
                CLEAN.replaceAll("[^,\n]+", " \"$0\""),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace("\n", "\n\n  \n,,,\n"),
                "id,site,x,y\n" + ROWS.replace("\n", ",\n"),
                "sep=;\n" + CLEAN.replace(",", ";"),
                "```csv\n" + CLEAN + "```\n",
                "Ratings, second wave\n\n" + CLEAN,
                "# exported by the lab\nRows:,3\nDate:,2024-01-31\n" + CLEAN,
                "About,About,Ratings,Ratings\n" + CLEAN,
                "id,site,x,y\n\"Your\nid\",Where,How,How\n{\"ImportId\":\"a\"},b,c,d\n" + ROWS,
                "\"id\" \"site\" \"x\" \"y\"\n\"1\" 1 on-line 2.5 4\n\"2\" 2 téléphone NA 3\n\"3\" 3 on-line -0.125 5\n",
                "\"\",id,site,x,y\n" + ROWS.replaceAll("(?m)^\\d", "\"$0\",$0"),
                CLEAN.replace("id,site,x,y", "ID, Site ,X\u00a0,Y"),
                Normalizer.normalize(CLEAN, Normalizer.Form.NFD),
                CLEAN.replace("2.5", "２.５").replace("-0.125", "\u22121.25E-01"),
                CLEAN.replace(",,", ",#N/A,"),
                CLEAN.replace(",,", ",.,"),
                CLEAN.replace(",,", ",n.a.,"));
    }

    private static void assertClean(Dataset data) {
        assertThat(numbers(data, "id")).containsExactly(1, 2, 3);
        assertThat(texts(data, "site")).containsExactly("on-line", "téléphone", "on-line");
        assertThat(numbers(data, "x")).containsExactly(2.5, Double.NaN, -0.125);
        assertThat(numbers(data, "y")).containsExactly(4, 3, 5);
    }

    @ParameterizedTest
    @MethodSource("ordinaryFiles")
    void readsAnOrdinaryFileAsTheCleanOne(String content) {
        assertClean(text(content));
        assertClean(text(content, DEFAULTS.withColumns(List.of("id", "site", "x", "y"))));
        assertThat(text(content).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void findsTheEncoding(String encoding) {
        assertClean(bytes(CLEAN.getBytes(Charset.forName(encoding)), DEFAULTS));
    }

    @ParameterizedTest
    @CsvSource({"GBK,北京", "GBK,男", "windows-1251,Москва", "Shift_JIS,表示", "x-MacRoman,téléphone"})
    void asksForAnotherCodePageOnlyWhenItsTextIsUsed(String encoding, String site) {
        byte[] content = CLEAN.replace("téléphone", site).getBytes(Charset.forName(encoding));
        Dataset guessed = bytes(content, DEFAULTS);
        assertThat(numbers(guessed, "y")).containsExactly(4, 3, 5);
        assertThatThrownBy(() -> guessed.column("site")).hasMessageContainingAll("line 3", "ReadOptions.withEncoding");
        assertThat(texts(bytes(content, DEFAULTS.withEncoding(Charset.forName(encoding))), "site"))
                .contains(site);
    }

    @Test
    void unpacksGzipAndDigestsTheFileAsSaved() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
        }
        Dataset data = bytes(packed.toByteArray(), DEFAULTS);
        assertClean(data);
        assertThat(data.source().details()).containsEntry("compression", "gzip");
        // The first example of FIPS 180.
        assertThat(text("abc").source().sha256())
                .contains("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }

    @Test
    void countsLinesInTheFileAsSaved() {
        Dataset data = text("Title\r\n\r\nid,note,x\r\n1,\"two\r\nlines\",3\r\n\r\n2,,agree\r\n3,,4\r\n");
        assertThat(data.source().details()).containsEntry("header_line", "3").containsEntry("first_data_line", "4");
        assertThatThrownBy(() -> data.numeric("x")).hasMessageContainingAll("'x'", "'agree'", "line 7");
    }

    @Test
    void asksAboutACommaThatMayMarkThousands() {
        String content = "id,income\n1,\"1,234\"\n2,980\n";
        assertThat(numbers(text(content), "id")).containsExactly(1, 2);
        assertThatThrownBy(() -> text(content).numeric("income"))
                .hasMessageContainingAll("'1,234'", "line 2", "withDecimalMark");
        assertThat(numbers(text(content, DEFAULTS.withDecimalMark('.')), "income"))
                .containsExactly(1234, 980);
        assertThat(numbers(text(content, DEFAULTS.withDecimalMark(',')), "income"))
                .containsExactly(1.234, 980);
        assertThat(numbers(text("id,x\n1,\"1,234.5\"\n2,\"1,234,567\"\n"), "x")).containsExactly(1234.5, 1_234_567);
    }

    @ParameterizedTest
    @ValueSource(strings = {"y;x\n2,5;1.234\n3,5;980\n", "y;x\n1;2.5\n2;3,5\n", "y,x\n2.5,\"1,3\"\n3.5,2\n"})
    void refusesAColumnAtOddsWithTheDecimalMark(String content) {
        assertThatThrownBy(() -> text(content).numeric("x")).hasMessageContainingAll("line 2", "withDecimalMark");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Inf", "1e999", "0x10", "3d", "3 4", "1.2.3", "50%", "#DIV/0!", "2024-01-31", "3-4"})
    void takesNothingElseForANumber(String cell) {
        assertThatThrownBy(() -> text("id,x\n1,2\n2," + cell + "\n3,4\n").numeric("x"))
                .hasMessageContainingAll(cell, "line 3");
    }

    @Test
    void raisesADuplicatedNameOnlyWhenItIsUsed() {
        Dataset data = text("x,x,y\n1,2,3\n4,5,6\n");
        assertThat(numbers(data, "y")).containsExactly(3, 6);
        assertThatThrownBy(() -> data.column("x")).hasMessageContaining("Two columns");
    }

    @Test
    void saysWhatItLeavesOutOrFillsIn() {
        Dataset units = text("id,site,x,y\n(no.),,points,points\n" + ROWS);
        assertClean(units);
        assertThat(codes(units)).containsExactly("row-skipped");
        Dataset summary = text("id,x\n1,1\n2,2\n3,3\n4,4\n5,5\nMean,3\n");
        assertThat(summary.rowCount()).isEqualTo(5);
        assertThat(codes(summary)).containsExactly("row-skipped");
        assertThat(codes(text(CLEAN + "4,on-line\n"))).containsExactly("ragged-rows");
    }

    @Test
    void refusesRowsThatCannotBeSplit() {
        assertThatThrownBy(() -> text(CLEAN + "4,Paris, France,1,2\n")).hasMessageContainingAll("line 5", "5 cells");
        assertThatThrownBy(() -> text(CLEAN + "4,\"open,1,2\n5,b,1,2\n")).hasMessageContainingAll("line 5", "closed");
    }

    @Test
    void namesItsLimits() {
        assertThatThrownBy(() -> text("id,x\n1," + "a".repeat(Limits.CELL_BYTES + 1)))
                .hasMessageContaining("1 MB");
        assertThatThrownBy(() -> text("a,".repeat(50_001) + "\n")).hasMessageContaining("50,000");
        assertThatThrownBy(() -> text("a,".repeat(500_000) + "\n")).hasMessageContaining("50,000");
        assertThatThrownBy(() -> Bounded.require((4L << 30) + 1)).hasMessageContaining("4 GB");
        assertThatThrownBy(() -> text("")).hasMessageContaining("no data rows");
        assertThatThrownBy(() -> text("%PDF-1.7")).hasMessageContaining("PDF");
    }

    @Test
    void followsTheOptions() {
        ReadOptions options = DEFAULTS.withDelimiter(':').withHeaderLine(2).withMissing(List.of("-99", "Refused"));
        Dataset data = text("a:b:c\nid:x:y\n1:-99.0:1\n2:refused:2\n3:4:3\n", options.withColumns(List.of("X", "z")));
        assertThat(numbers(data, "x")).containsExactly(Double.NaN, Double.NaN, 4);
        assertThat(data.columns()).hasSize(1);
        assertThat(data.source().columnNames()).containsExactly("id", "x", "y");
    }

    @Test
    void keepsLongIdsApart() {
        assertThat(text("id,x\n90071992547409920,1\n90071992547409921,2\n")
                        .column("id")
                        .levels())
                .hasSize(2);
    }

    @Test
    void readsModelFilesAndExplainsAbsentOnes(@TempDir Path folder) throws IOException {
        Path model = Files.write(folder.resolve("model.txt"), "é =~ x".getBytes(StandardCharsets.UTF_16));
        assertThat(DataFiles.readText(model)).isEqualTo("é =~ x");
        assertThatThrownBy(() -> DataFiles.readText(folder.resolve("modle.txt")))
                .hasMessageContaining("'model.txt'");
        assertThatThrownBy(() -> FILES.read(folder, DEFAULTS)).hasMessageContaining("folder");
    }

    /** Enough rows to cross the reader's buffer many times. The reference is the JDK's own parser. */
    @Property(tries = 6, seed = "6")
    void readsBackWhatWasWritten(@ForAll long seed) {
        Random random = new Random(seed);
        String separator = List.of(",", ";", "\t").get(random.nextInt(3));
        String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        StringBuilder content = new StringBuilder("note" + separator + "x" + lineEnd);
        double[] values = new double[8000];
        List<String> notes = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            String number = random.nextBoolean()
                    ? Double.toString(random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20))
                    : BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(16))
                            .toPlainString();
            values[row] = Double.parseDouble(number);
            notes.add("é" + "\",;\t\n\"".substring(random.nextInt(6)) + row);
            content.append('"').append(notes.get(row).replace("\"", "\"\"")).append('"');
            content.append(separator).append(number).append(lineEnd);
        }
        Dataset data = text(content.toString());
        assertThat(numbers(data, "x")).containsExactly(values);
        assertThat(texts(data, "note")).isEqualTo(notes);
    }

    @Property(tries = 3000, seed = "6")
    void answersAnyTextWithDataOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        String alphabet = ",,;\t \"\"\n\n\r112.-ae#é";
        StringBuilder content = new StringBuilder();
        random.ints(random.nextInt(40), 0, alphabet.length()).forEach(i -> content.append(alphabet.charAt(i)));
        try {
            assertThat(text(content.toString()).rowCount()).isLessThan(content.length());
        } catch (InputException e) {
            assertThat(e).hasMessageContaining("study");
        }
    }
}
