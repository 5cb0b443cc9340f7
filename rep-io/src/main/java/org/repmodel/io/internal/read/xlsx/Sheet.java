package org.repmodel.io.internal.read.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.repmodel.api.shared.Limits;

/** The rows of one sheet. A cell that is merged downwards has its value in each of its rows. */
final class Sheet {
    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d{1,7}):[A-Z]+(\\d{1,7})");
    private static final int LETTERS = 26;

    private final Archive archive;
    private final String part;
    private final SheetCells values;
    /** The cells that are merged downwards, by their first row. */
    private final Map<Integer, List<Merge>> merges = new TreeMap<>();

    private record Merge(String letters, int firstRow, int lastRow) {}

    /** A row's cells up to the last that is not empty. Its line is the number that Excel shows. */
    record Row(int line, List<SheetCells.Cell> cells) {
        List<String> texts() {
            return cells.stream().map(SheetCells.Cell::text).toList();
        }
    }

    Sheet(Archive archive, String part, SheetCells values) throws IOException {
        this.archive = archive;
        this.part = part;
        this.values = values;
        // The merged ranges are listed after the rows.
        if (archive.mentions(part, "mergeCell ")) {
            archive.read(part, element -> {
                if (element.getLocalName().equals("mergeCell")) {
                    addMerge(RANGE.matcher(Archive.attribute(element, "ref")));
                }
                return true;
            });
        }
    }

    private void addMerge(Matcher range) {
        if (range.matches() && !range.group(2).equals(range.group(3))) {
            Merge merge = new Merge(range.group(1), Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)));
            merges.computeIfAbsent(merge.firstRow(), unused -> new ArrayList<>())
                    .add(merge);
        }
    }

    /** Returns the ranges, such as A2:A5, whose value is repeated below this line. */
    List<String> mergedBelow(int line) {
        return merges.values().stream()
                .flatMap(List::stream)
                .filter(merge -> merge.firstRow() > line)
                .map(merge -> merge.letters() + merge.firstRow() + ":" + merge.letters() + merge.lastRow())
                .toList();
    }

    /** Gives each row that is not empty to the consumer, for as long as that returns true. */
    void forEachRow(Predicate<Row> consumer) throws IOException {
        archive.read(part, element -> {
            if (!element.getLocalName().equals("sheetData")) {
                return true;
            }
            Map<Merge, SheetCells.Cell> open = new HashMap<>();
            int line = 0;
            boolean more = true;
            while (more && Archive.nextInside(element, "sheetData")) {
                // Rows and cells need not carry their numbers.
                String number = Archive.attribute(element, "r");
                line = number.isEmpty() ? line + 1 : Integer.parseInt(number);
                Row row = new Row(line, cells(element));
                if (!row.cells().isEmpty()) {
                    repeatMerged(row, open);
                    more = consumer.test(row);
                }
            }
            return false;
        });
    }

    private List<SheetCells.Cell> cells(XMLStreamReader row) throws XMLStreamException {
        List<SheetCells.Cell> cells = new ArrayList<>();
        int column = -1;
        while (Archive.nextInside(row, "row")) {
            if (row.getLocalName().equals("c")) {
                String address = Archive.attribute(row, "r");
                column = address.isEmpty() ? column + 1 : column(address);
                put(cells, column, values.read(row));
            }
        }
        return cells;
    }

    private void repeatMerged(Row row, Map<Merge, SheetCells.Cell> open) {
        open.keySet().removeIf(merge -> merge.lastRow() < row.line());
        open.forEach((merge, cell) -> put(row.cells(), column(merge.letters()), cell));
        for (Merge merge : merges.getOrDefault(row.line(), List.of())) {
            if (column(merge.letters()) < row.cells().size()) {
                open.put(merge, row.cells().get(column(merge.letters())));
            }
        }
    }

    private static void put(List<SheetCells.Cell> cells, int column, SheetCells.Cell cell) {
        if (!cell.text().isEmpty()) {
            while (cells.size() <= column) {
                cells.add(SheetCells.Cell.EMPTY);
            }
            cells.set(column, cell);
        }
    }

    /** Returns the column of an address such as B12, counted from 0. */
    static int column(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
            column = LETTERS * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
            Limits.require(column, Limits.COLUMNS, "or more columns");
        }
        return column - 1;
    }
}
