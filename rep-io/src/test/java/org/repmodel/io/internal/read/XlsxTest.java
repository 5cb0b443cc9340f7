package org.repmodel.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.repmodel.io.internal.read.Reading.bytes;
import static org.repmodel.io.internal.read.Reading.codes;
import static org.repmodel.io.internal.read.Reading.numbers;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;

class XlsxTest {
    private static final ReadOptions DEFAULTS = ReadOptions.defaults();

    /** A sheet of notes, then two of data that start at B3 below a title. */
    static byte[] workbook() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "Test", "1.0")) {
            book.newWorksheet("notes").value(0, 0, "Read this first");
            for (String name : List.of("ratings", "retest")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "Second wave");
                List<String> header = List.of("id", "x", "typed", "mistyped", "computed", name + "_only");
                for (int column = 0; column < header.size(); column++) {
                    sheet.value(2, column + 1, header.get(column));
                }
                for (int row = 3; row < 7; row++) {
                    sheet.value(row, 1, row - 2);
                    sheet.value(row, 2, row + 0.125);
                    sheet.style(row, 2).format("0.00 \"days\";[Red]-0.00").set();
                    sheet.value(row, 3, row == 4 ? "NA" : row + ",5");
                    sheet.value(row, 4, 3);
                }
                sheet.value(5, 4, LocalDate.of(2024, 5, 3));
                sheet.style(5, 4).format("d-mmm").set();
                sheet.formula(3, 5, "B4*2");
            }
        }
        return out.toByteArray();
    }

    @Test
    void readsNumbersHoweverTheyAreStored() throws IOException {
        Dataset data = bytes(workbook(), DEFAULTS.withSheet("Ratings"));
        assertThat(numbers(data, "x")).containsExactly(3.125, 4.125, 5.125, 6.125);
        assertThat(numbers(data, "typed")).containsExactly(3.5, Double.NaN, 5.5, 6.5);
        assertThat(data.source().details()).containsEntry("header_line", "3");
        assertThat(data.warnings()).isEmpty();
    }

    @Test
    void takesNeitherADateNorAnUncomputedFormulaForANumber() throws IOException {
        Dataset data = bytes(workbook(), DEFAULTS.withSheet("2"));
        assertThatThrownBy(() -> data.numeric("mistyped")).hasMessageContainingAll("2024-05-03", "line 6");
        assertThatThrownBy(() -> data.numeric("computed")).hasMessageContainingAll("=B4*2", "line 4");
    }

    @Test
    void aRowOfFormulasOverTheColumnsAboveIsNoObservation() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "Test", "1.0")) {
            Worksheet sheet = book.newWorksheet("ratings");
            sheet.value(0, 0, "x");
            sheet.value(0, 1, "y");
            for (int row = 1; row <= 6; row++) {
                sheet.value(row, 0, row);
            }
            sheet.formula(6, 1, "AVERAGE(B2:B6)");
            sheet.formula(8, 0, "ROUND(_xlfn.STDEV.S(A$2:A$7),2)");
        }
        Dataset data = bytes(out.toByteArray(), DEFAULTS);
        assertThat(numbers(data, "x")).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(data.warnings()).singleElement().asString().contains("STDEV", "line 9");
    }

    @Test
    void choosesTheSheetThatHasTheColumns() throws IOException {
        Dataset first = bytes(workbook(), DEFAULTS);
        assertThat(first.source().details()).containsEntry("sheet", "ratings");
        assertThat(codes(first)).containsExactly("sheet-chosen");
        Dataset second = bytes(workbook(), DEFAULTS.withColumns(List.of("x", "retest_only")));
        assertThat(second.source().details()).containsEntry("sheet", "retest");
        assertThat(second.warnings()).isEmpty();
        assertThatThrownBy(() -> bytes(workbook(), DEFAULTS.withSheet("retset")))
                .hasMessageContaining("'retest'?");
    }
}
