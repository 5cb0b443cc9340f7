package org.repmodel.io.internal.read.xlsx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;

/**
 * The values of a sheet's cells. A date is a text, never the count of days that Excel stores: a rating that Excel took
 * for a date must not be analysed as 45,000.
 */
final class SheetCells {
    private static final Pattern NOT_FORMAT_CODES = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dmyhs]");
    private static final Pattern SUMMARY = Pattern.compile(
            "(?:_xlfn\\.)?(?:AVERAGE|SUM|MEDIAN|MIN|MAX|COUNT|STDEV|VAR|SUBTOTAL)[A-Z.]*\\((?:\\d+,)?([A-Z]+)(\\d{1,7}):\\1(\\d{1,7})\\)");
    private static final int FEWEST_SUMMARISED = 5;
    private static final double LAST_DAY = 2_958_465;

    private final Map<String, Boolean> dateFormats = new HashMap<>();

    /** Returns the row's cells as text, up to the last that is not empty. */
    List<String> texts(Row row) {
        List<String> texts = new ArrayList<>();
        int filled = 0;
        for (int column = 0; column < row.getCellCount(); column++) {
            Cell cell = row.getCell(column);
            texts.add(cell == null ? "" : text(cell).strip());
            filled = texts.get(column).isEmpty() ? filled : column + 1;
        }
        return texts.subList(0, filled);
    }

    /**
     * Returns a formula that summarises its own column above this row, if the row has one and no typed number. A row of
     * data in which a gap was filled with the mean has typed numbers too.
     */
    static Optional<String> summaryFormula(Row row, int columns) {
        Optional<String> found = Optional.empty();
        for (int column = 0; column < columns; column++) {
            Cell cell = row.getCell(column);
            if (cell != null && cell.getType() == CellType.NUMBER) {
                return Optional.empty();
            }
            if (found.isEmpty()
                    && cell != null
                    && cell.getFormula() != null
                    && summarisesAbove(cell, row.getRowNum())) {
                found = Optional.of("=" + cell.getFormula());
            }
        }
        return found;
    }

    private static boolean summarisesAbove(Cell cell, int row) {
        Matcher range = SUMMARY.matcher(cell.getFormula().replace("$", ""));
        if (!range.find()) {
            return false;
        }
        int last = Integer.parseInt(range.group(3));
        return cell.getAddress().toString().equals(range.group(1) + row)
                && last < row
                && last - Integer.parseInt(range.group(2)) + 1 >= FEWEST_SUMMARISED;
    }

    boolean isNumber(Row row, int column) {
        Cell cell = row.getCell(column);
        return cell != null && cell.getValue() instanceof Number && !isDate(cell);
    }

    private String text(Cell cell) {
        Object value = cell.getValue();
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (value instanceof Number days && isDate(cell)) {
            return Math.abs(days.doubleValue()) > LAST_DAY
                    ? "(a date)"
                    : cell.asDate().toString().replace("T00:00", "");
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        if (value == null && raw.isEmpty() && cell.getType() == CellType.FORMULA) {
            return "=" + cell.getFormula();
        }
        return value instanceof String text ? text : raw;
    }

    private boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        if (format == null || format.isEmpty()) {
            // The built-in formats of dates and times, the East Asian ones included.
            return id != null && ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58));
        }
        return dateFormats.computeIfAbsent(
                format,
                unused -> DATE_CODES
                        .matcher(NOT_FORMAT_CODES.matcher(format).replaceAll(""))
                        .find());
    }
}
