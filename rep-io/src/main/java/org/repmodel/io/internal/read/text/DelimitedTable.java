package org.repmodel.io.internal.read.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadRequest;
import org.repmodel.api.data.TableBuilder;
import org.repmodel.api.option.DataOptions;
import org.repmodel.api.shared.Names;
import org.repmodel.io.internal.read.Layout;
import org.repmodel.io.internal.read.SummaryRows;
import org.repmodel.io.internal.read.TextCells;
import org.repmodel.io.internal.read.TextDecoder;

/** One reading of a delimited file. */
final class DelimitedTable {
    private static final int ROWS_BEFORE_ESTIMATE = 1000;

    private final ReadRequest request;
    private final TextFile file;
    private final char delimiter;
    private final Layout layout;
    private final boolean rowNames;
    private final int width;
    /** The number of cells in most rows, which counts empty ones beyond the header's. */
    private final int usualCount;

    private final TextDecoder decoder;
    private final TableBuilder table;
    private final TextCells cells;
    private final SummaryRows summaries;
    private int raggedRows;
    private String firstRagged = "";

    DelimitedTable(ReadRequest request, TextFile file) throws IOException {
        this.request = request;
        this.file = file;
        delimiter = file.delimiter();
        layout = Layout.find(file.sample(delimiter, Layout.SAMPLED_ROWS), request);
        layout.requireNames(request);
        List<String> names = new ArrayList<>(layout.header().cells());
        names.replaceAll(name -> isGuarded(name) ? name.substring(1) : name);
        usualCount = Split.commonestWidth(layout.data());
        rowNames = isMatrixWithoutCorner() || (usualCount == names.size() + 1 && hasRowNames());
        if (rowNames) {
            names.add(0, "");
        }
        width = names.size();
        summaries = new SummaryRows(names);
        decoder = file.decoder();
        table = request.table(names);
        cells = new TextCells(request, table, width, decoder);
    }

    /** Between spaces an absent cell cannot be placed, unless each row is one longer than the last. */
    private boolean isTriangle() {
        List<Layout.Row> rows = layout.data();
        return rows.size() > 2
                && IntStream.range(1, 3)
                        .allMatch(i -> rows.get(i).cells().size()
                                == rows.get(0).cells().size() + i);
    }

    /** A matrix names its rows as it does its columns, and may be a triangle. */
    private boolean isMatrixWithoutCorner() {
        List<String> names = layout.header().cells();
        List<Layout.Row> rows = layout.data();
        return names.size() > 1
                && rows.size() >= Math.min(names.size(), 4)
                && IntStream.range(0, Math.min(names.size(), rows.size()))
                        .allMatch(i -> rows.get(i).cells().get(0).equals(names.get(i)));
    }

    /** R's write.table starts each row with a name that has no place in the header: quoted, or the row's number. */
    private boolean hasRowNames() throws IOException {
        Set<String> names = new HashSet<>();
        boolean numbered = delimiter != ',';
        boolean lastIsUsed = false;
        for (Layout.Row row : layout.data()) {
            if (row.cells().size() != usualCount || !names.add(row.cells().get(0))) {
                return false;
            }
            numbered &= row.cells().get(0).equals(Integer.toString(names.size()));
            lastIsUsed |= !row.cells().get(usualCount - 1).isEmpty();
        }
        try (InputStream in = file.open()) {
            Records records = new Records(in, request.name(), delimiter);
            boolean more = records.next();
            while (more && records.line() <= layout.lastHeaderLine()) {
                more = records.next();
            }
            String first = layout.data().get(0).cells().get(0);
            return lastIsUsed && (numbered || (records.startsQuoted() && (delimiter != ',' || first.equals("1"))));
        }
    }

    Dataset read() throws IOException {
        try (InputStream in = file.open()) {
            long size = in.available();
            Records records = new Records(in, request.name(), delimiter);
            int rows = 0;
            while (records.next()) {
                if (records.line() <= layout.lastHeaderLine()) {
                    // Decoded for what it shows of the encoding.
                    records.texts(decoder);
                } else if (isData(records)) {
                    addRow(records);
                    if (++rows == ROWS_BEFORE_ESTIMATE) {
                        table.expectRows((long) (1.02 * size * rows / records.consumed()));
                    }
                }
            }
        }
        layout.note().ifPresent(table::warn);
        summaries.report(table, request.name());
        if (raggedRows > 0) {
            table.warn(new Warning(
                    "ragged-rows",
                    Names.count(raggedRows, "row") + " of " + request.name() + " did not have the header's "
                            + Names.count(width, "cell") + " (" + firstRagged + "). Cells were read from the left,"
                            + " and absent ones are missing. Check that no value is in the wrong column."));
        }
        char decimal = cells.finish(delimiter);
        Map<String, String> details = new LinkedHashMap<>();
        details.put(
                "encoding", file.encoding().isPresent() ? file.encoding().get().name() : decoder.encoding());
        details.put("delimiter", delimiter == '\t' ? "tab" : delimiter == ' ' ? "space" : String.valueOf(delimiter));
        details.put("decimal", String.valueOf(decimal));
        layout.describe(details);
        summaries.describe(details);
        if (rowNames) {
            details.put("row_names", "true");
        }
        return table.build(details);
    }

    private boolean isData(Records records) {
        int start = records.start(0);
        if (start < records.end(0) && records.bytes()[start] >= '-' && records.bytes()[start] <= '9') {
            summaries.startsWithNumber();
            return true;
        }
        IntFunction<String> cell =
                column -> decoder.decode(records.bytes(), records.start(column), records.end(column));
        boolean fence = records.count() == 1 && cell.apply(0).equals("```");
        return !fence && !summaries.leavesOut(records.line(), records.count(), cell);
    }

    /** Two stray quotes in one column make a valid cell of all the rows between them. */
    private void refuseSwallowedRows(Records records) {
        for (String text : records.texts(decoder)) {
            List<String> parts = List.of(text.split(Pattern.quote(String.valueOf(delimiter)), -1));
            if (parts.size() > 3
                    && parts.size() == 1 + records.linesInside() * (width - 1)
                    && 2 * Layout.numbers(new Layout.Row(records.line(), parts)) > parts.size()) {
                throw new InputException(Message.of("The quotation mark that opens a cell at line " + records.line()
                                + " of "
                                + request.name() + " is closed only at line " + (records.line() + records.linesInside())
                                + ", so that the cell holds rows of data. Delete both marks.")
                        .atLine(records.line()));
            }
        }
    }

    private void addRow(Records records) {
        int count = records.count();
        if (count != width) {
            checkCount(records);
        }
        if (records.linesInside() > 0) {
            refuseSwallowedRows(records);
        }
        cells.atLine(records.line());
        byte[] bytes = records.bytes();
        for (int column = 0; column < Math.min(count, width); column++) {
            int start = records.start(column);
            int end = records.end(column);
            if (start < end && bytes[start] == '\'' && isGuarded(decoder.decode(bytes, start, end))) {
                start++;
            }
            cells.add(column, bytes, start, end);
        }
        table.endRow(records.line());
    }

    /** An apostrophe before what a spreadsheet would run as a formula is no part of the text. */
    private static boolean isGuarded(String cell) {
        return cell.startsWith("'") && cell.matches("(?s)'+[-=+@].*");
    }

    private void checkCount(Records records) {
        int count = records.count();
        if (records.filledCount() > width || (delimiter == ' ' && !isTriangle())) {
            throw new InputException(Message.of(
                            "The row at line " + records.line() + " of " + request.name() + " has "
                                    + Names.count(count, "cell") + ", but the header at line "
                                    + layout.header().line() + " has "
                                    + width
                                    + ". Put quotes around a value that contains the separator, or give the right"
                                    + " ",
                            DataOptions.DELIMITER,
                            " or ",
                            DataOptions.HEADER_LINE,
                            ".")
                    .atLine(records.line()));
        }
        boolean onlyHeaderHasSeparatorAtEnd = count == width - 1
                && layout.header().cells().get(width - 1 - (rowNames ? 1 : 0)).isEmpty();
        boolean usual = count == usualCount && (count > width || onlyHeaderHasSeparatorAtEnd);
        if (!usual && raggedRows++ == 0) {
            firstRagged = "line " + records.line() + " has " + count;
        }
    }
}
