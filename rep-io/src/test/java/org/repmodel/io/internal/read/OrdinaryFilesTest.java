package org.repmodel.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;

/** Files as statistical programs and survey tools write them. The expected values are those that were put in. */
class OrdinaryFilesTest {
    private static final ReadOptions DEFAULTS = ReadOptions.defaults();

    private static Dataset fixture(String name) {
        return Reading.bytes(Reading.fixture(name), DEFAULTS);
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", "|"})
    void numbersInsideTextsDoNotChooseTheDelimiter(String delimiter) {
        for (String title : List.of("", "Who was in which team\n")) {
            for (String name : List.of("team", "team name", "2019")) {
                for (String cell : List.of("team %d", "%d of 4", delimiter.equals(",") ? "a;%d;4" : "a,%d,4")) {
                    StringBuilder file = new StringBuilder(title + "id" + delimiter + name + "\n");
                    for (int row = 1; row <= 4; row++) {
                        file.append("P" + row + delimiter + cell.formatted(row) + "\n");
                    }
                    Dataset data = Reading.text(file.toString(), DEFAULTS);
                    assertThat(data.source().columnNames()).as("%s", file).containsExactly("id", name);
                    assertThat(Reading.texts(data, name)).hasSize(4).startsWith(cell.formatted(1));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x y\n1,5 2,5\n3,5 4,5\n5,5 6,5\n",
                "x y\n1 1,5 2,5\n2 3,5 4,5\n3 5,5 6,5\n",
                "who x y\nLee,A 1.5 2\nKim,B 3.5 4\nRoy,C 5.5 6\n",
                "x;Who, if anyone?;where\n1,5;Lee;home\n3,5;Kim;work\n5,5;Roy;home\n",
                "#;who;where;x\nA;Lee;home;1,5\nB;Kim;work;3,5\nC;Roy;home;5,5\n",
                "First wave, in May\nid\tx\n1\t1,5\n2\t3,5\n3\t5,5\n"
            })
    void commasInsideCellsDoNotChooseItEither(String file) {
        assertThat(Reading.numbers(Reading.text(file, DEFAULTS), "x")).containsExactly(1.5, 3.5, 5.5);
    }

    @Test
    void theNameOfASingleColumnMayHaveASpace() {
        assertThat(Reading.numbers(Reading.text("rater 1\n4\n2\n5\n", DEFAULTS), "rater 1"))
                .containsExactly(4, 2, 5);
    }

    /** Returns a zip of names and their contents, in turn. */
    static byte[] zip(String... parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (int i = 0; i < parts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(parts[i]));
                zip.write(parts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    private static Dataset strictSheet(String rows, String after) throws IOException {
        String space = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
        return Reading.bytes(
                zip(
                        "xl/workbook.xml",
                                "<workbook" + space
                                        + " xmlns:r='urn:r'><sheets><sheet name='a' r:id='1'/></sheets></workbook>",
                        "xl/_rels/workbook.xml.rels",
                                "<Relationships><Relationship Id='1' Target='/xl/a.xml'/></Relationships>",
                        "xl/a.xml",
                                "<worksheet" + space + "><sheetData>"
                                        + rows.replaceAll("\\[(.*?)]", "<c t='inlineStr'><is><t>$1</t></is></c>")
                                        + "</sheetData>" + after + "</worksheet>"),
                DEFAULTS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dates.sav", "dates.dta", "dates.sas7bdat", "dates.rds"})
    void showsDatesAsDates(String name) {
        Dataset data = fixture(name);
        assertThat(Reading.texts(data, "day")).containsExactly("2024-03-01", "1959-12-31", null);
        assertThat(Reading.texts(data, "moment")).containsExactly("2024-03-01 09:30:05", "2024-03-02", null);
        assertThatThrownBy(() -> data.numeric("day")).hasMessageContaining("It is a date");
        assertThat(data.source().details()).containsEntry("label:x", "How warm?");
        if (data.has("time")) {
            assertThat(Reading.texts(data, "time")).containsExactly("09:30:05", "00:00:59", null);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dates.sav", "dates.rds"})
    void readsLabelledTextsAsNumbersAndKeepsIdsApart(String name) {
        Dataset data = fixture(name);
        assertThat(Reading.numbers(data, "answer")).containsExactly(1, 2, 5);
        assertThat(Reading.texts(data, "answer")).containsExactly("Never", "2", "Always");
        assertThat(Reading.codes(data)).containsExactly("answers-read");
        assertThat(Reading.texts(data, "id")).containsExactly("1.1", "1.10", "1");
    }

    @Test
    void onlyAWholeNumberAndItsPointZeroFormAreOneName() {
        Dataset data = Reading.text("id,x\n1.1,1\n1.10,1\n1.100,2\n01.1,3\n100,4\n100.0,5\n1E2,6\n1.10,7\n");
        assertThat(data.column("id").levels()).containsExactly("01.1", "1.1", "1.10", "1.100", "100", "1E2");
        assertThat(Reading.numbers(data, "id")).containsExactly(1.1, 1.1, 1.1, 1.1, 100, 100, 100, 1.1);
        assertThat(Reading.text("id,k,x\n1.1,a,1\n1.10,a,2\n", DEFAULTS.withLong("id", List.of("k")))
                        .rowCount())
                .isEqualTo(2);
    }

    @Test
    void readsStataSeven() {
        Dataset data = fixture("stata7.dta");
        assertThat(Reading.texts(data, "site")).containsExactly("b", "a", null);
        assertThat(Reading.numbers(data, "n")).containsExactly(1, Double.NaN, 3);
        assertThat(Reading.texts(data, "word")).containsExactly("x", "yy", "z");
    }

    @Test
    void aShortNumberIsTheDecimalThatWasTyped() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double typed = (random.nextInt(200_000) - 100_000) / Math.pow(10, random.nextInt(6));
            assertThat(ShortNumbers.ofFloat((float) typed)).isEqualTo(typed);
            assertThat(ShortNumbers.ofTruncated(Double.longBitsToDouble(Double.doubleToLongBits(typed) & -1L << 32), 4))
                    .isEqualTo(typed);
        }
        Dataset widened = Reading.text("x,y\n" + (double) -99.9f + ",1\n2,3\n", DEFAULTS.withMissing(List.of("-99.9")));
        assertThat(Reading.numbers(widened, "x")).containsExactly(Double.NaN, 2);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-28592,ISO-8859-2",
        "CP28605,ISO-8859-15",
        "windows-850,IBM850",
        "windows-65001,UTF-8",
        "CP1250,windows-1250"
    })
    void knowsCodePages(String declared, String name) {
        assertThat(Encodings.named(declared)).contains(Charset.forName(name));
    }

    @Test
    void readsAStrictWorkbookWithoutAddresses() throws IOException {
        Dataset data = strictSheet(
                "<row>[study][day][x]</row>"
                        + "<row>[one_x000D_]<c t='d'><v>2024-03-01T00:00:00Z</v></c><c><f>6-D2</f><v>4</v></c></row>"
                        + "<row><c/><c t='d'><v>2024-03-02T09:30:00.000</v></c><c t='str'><f>IF(1,\"\")</f><v></v></c></row>"
                        + "<row>[a_x005F_x000D_]<c/><c><v>2</v></c></row>",
                "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>");
        assertThat(Reading.texts(data, "study")).containsExactly("one", "one", "a_x000D_");
        assertThat(Reading.texts(data, "day")).containsExactly("2024-03-01", "2024-03-02 09:30:00", null);
        assertThat(Reading.numbers(data, "x")).containsExactly(4, Double.NaN, 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,P1,,P2,|,a1,a2,b1,b2|id a1 a2 b1 b2",
                "id,P1,,P2,|,kind,cold,kind,cold|id P1_kind P1_cold P2_kind P2_cold",
                "id,P1,P1,P2,P2|,kind,cold,kind,cold|id P1_kind P1_cold P2_kind P2_cold",
                "Respondent,Age,Rate,,Why|,Response,kind,cold,Open-Ended Response|Respondent Age kind cold Why",
                "id,a,b,c,d|,Response,Response,Response,Response|id a b c d"
            })
    void joinsAHeaderOnTwoRows(String upper, String lower, String names) {
        for (String rows :
                List.of("1,2,3,4,5\n2,3,3,1,2\n3,1,1,2,2\n", "r1,No,Yes,No,Yes\nr2,No,No,Yes,Yes\nr3,Yes,No,No,No\n")) {
            Dataset data = Reading.text(upper + "\n" + lower + "\n" + rows);
            assertThat(data.source().columnNames()).containsExactly(names.split(" "));
            assertThat(data.rowCount()).isEqualTo(3);
        }
    }

    @Test
    void wordedAnswersAreNoHeader() {
        Dataset data = Reading.text("a,b,c,d,\nYes,Yes,,No,late\nNo,Yes,No,No,\nYes,No,No,Yes,\n");
        assertThat(data.rowCount()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"3,4,2\n1,5,5\n2,2,3\n", "1,2,3\n1,5,5\n2,2,3\n", "3,3,3,3\n1,2,4,5\n", "0.5 1.2\n0.7 3.1\n"})
    void advisesNoRowOfBareNumbersAsTheHeader(String content) {
        assertThatThrownBy(() -> Reading.text(content).column("x"))
                .hasMessageContaining("a line of names")
                .hasMessageNotContaining("withHeaderLine");
    }

    @Test
    void passesOverGorillasLastRow() {
        Dataset data = Reading.text("n,id,k,x\n1,a,p,3\n2,a,q,4\nEND OF FILE\n", DEFAULTS.withLong("id", List.of("k")));
        assertThat(Reading.numbers(data, "q_x")).containsExactly(4);
        assertThat(data.warnings()).isEmpty();
    }

    @Test
    void readsTheOneDataFileOfAZip() throws IOException {
        Dataset data = Reading.bytes(
                zip("__MACOSX/._a.csv", "?", "README.txt", "Hello", "export/a.csv", "x,y\n1,2\n"), DEFAULTS);
        assertThat(Reading.numbers(data, "y")).containsExactly(2);
        assertThat(data.source().details()).containsEntry("member", "export/a.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "mimetype,content.xml,.ods",
        "data.bin,xdata.json,.omv",
        "manifest.json,internal.sqlite,.jasp",
        "a.csv,b.csv,b.csv"
    })
    void refusesOtherArchivesByName(String first, String second, String named) {
        assertThatThrownBy(() -> Reading.bytes(zip(first, "x", second, "y"), DEFAULTS))
                .hasMessageContaining(named);
    }

    @Test
    void refusesOtherTextFormatsByName() {
        assertThatThrownBy(() -> Reading.text("A\n2\n262658\n131840\n787\n"))
                .hasMessageContainingAll("ascii = TRUE", "saveRDS");
        assertThatThrownBy(() -> Reading.text("ASCII SPSS PORT FILE                    ".repeat(5)))
                .hasMessageContainingAll(".por", ".sav");
        assertThat(Reading.text("A\n2\n3\n4\n").rowCount()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b,c\na,1.2,.5,.4\nb,.5,1.1,.3\nc,.4,.3,.9\n",
                "a,b,c\na,1\nb,.5,1\nc,.4,.3,1\n",
                "a b c\n1\n.5 1\n.4 .3 1\n",
                "a,b,c\n1\n.5,1\n.4,.3,1\n",
                "a,b,c\n1,,\n.5,1,\n.4,.3,1\n",
                "kind,name,a,b,c\nN,,80,80,80\nCORR,a,1,.5,.4\nCORR,b,.5,1,.3\nCORR,c,.4,.3,1\n"
            })
    void refusesAMatrixAsRows(String content) {
        List<String> used = List.of("a", "b");
        assertThatThrownBy(
                        () -> Reading.text(content, DEFAULTS.withColumns(used)).select(used))
                .hasMessageContaining("correlation matrix");
        assertThat(Reading.text("a,b,c\n1.5,2,3\n2,1,1.5\n3,2,4\n").select(used).rowCount())
                .isEqualTo(3);
    }
}
