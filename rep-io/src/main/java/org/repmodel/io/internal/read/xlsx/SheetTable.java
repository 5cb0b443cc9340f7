package org.repmodel.io.internal.read.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.api.data.ReadRequest;
import org.repmodel.api.data.TableBuilder;
import org.repmodel.io.internal.read.Layout;
import org.repmodel.io.internal.read.SummaryRows;
import org.repmodel.io.internal.read.TextCells;
import org.repmodel.io.internal.read.TextDecoder;

/** The table on one sheet. Its lines are the row numbers that Excel shows. */
final class SheetTable {
    private final Sheet sheet;
    private final ReadRequest request;
    private final SheetCells values = new SheetCells();
    private final List<Layout.Row> sample = new ArrayList<>();

    SheetTable(Sheet sheet, ReadRequest request) throws IOException {
        this.sheet = sheet;
        this.request = request;
        try (Stream<Row> stream = sheet.openStream()) {
            Iterator<Row> rows = stream.iterator();
            while (sample.size() < Layout.SAMPLED_ROWS && rows.hasNext()) {
                Row row = rows.next();
                List<String> texts = values.texts(row);
                if (!texts.isEmpty()
                        && row.getRowNum() >= request.options().headerLine().orElse(1)) {
                    sample.add(new Layout.Row(row.getRowNum(), texts));
                }
            }
        }
    }

    String name() {
        return sheet.getName();
    }

    /** Ranks the sheet among others: by how many wanted columns it has, then by whether it is a table of numbers. */
    int merit() {
        OptionalInt headerLine = request.options().headerLine();
        if (sample.isEmpty()
                || sample.get(0).line() != headerLine.orElse(sample.get(0).line())) {
            return 0;
        }
        Layout layout = Layout.find(sample, request);
        ReadOptions options = request.options();
        long wanted = options.columns().isEmpty()
                ? 0
                : layout.header().cells().stream().filter(options::needs).count();
        long rowsWithNumbers =
                layout.data().stream().filter(row -> Layout.numbers(row) > 0).count();
        return 1 + (rowsWithNumbers >= 3 ? 1 : 0) + 2 * (int) wanted;
    }

    /** {@code first} is the table's first column. */
    private boolean isSummary(Row row, List<String> texts, int first, SummaryRows summaries) {
        Optional<String> formula = SheetCells.summaryFormula(row, texts.size());
        if (formula.isPresent()) {
            return summaries.leaveOut(formula.get(), row.getRowNum());
        }
        if (first >= texts.size()) {
            return false;
        }
        if (values.isNumber(row, first)) {
            summaries.startsWithNumber();
            return false;
        }
        return summaries.leavesOut(row.getRowNum(), texts.size() - first, column -> texts.get(first + column));
    }

    Dataset read() throws IOException {
        Layout layout = Layout.find(sample, request);
        layout.requireNames(request);
        List<String> names = layout.header().cells();
        TableBuilder table = request.table(names);
        TextCells cells = new TextCells(request, table, names.size(), new TextDecoder());
        SummaryRows summaries = new SummaryRows();
        int first = (int) names.stream().takeWhile(String::isEmpty).count();
        try (Stream<Row> stream = sheet.openStream()) {
            Iterator<Row> rows = stream.iterator();
            while (rows.hasNext()) {
                Row row = rows.next();
                // Notes to the right of the last name belong to no column.
                List<String> texts =
                        values.texts(row).stream().limit(names.size()).toList();
                if (row.getRowNum() <= layout.lastHeaderLine() || texts.stream().allMatch(String::isEmpty)) {
                    continue;
                }
                if (isSummary(row, texts, first, summaries)) {
                    continue;
                }
                cells.atLine(row.getRowNum());
                for (int column = 0; column < texts.size(); column++) {
                    if (values.isNumber(row, column)) {
                        table.number(column, Double.parseDouble(texts.get(column)));
                    } else {
                        cells.add(column, texts.get(column));
                    }
                }
                table.endRow(row.getRowNum());
            }
        }
        layout.note().ifPresent(table::warn);
        summaries.report(table, request.name());
        cells.finish('\0');
        Map<String, String> details = new LinkedHashMap<>();
        details.put("sheet", name());
        layout.describe(details);
        return table.build(details);
    }
}
