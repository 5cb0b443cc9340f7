package org.repmodel.io.internal.read.r;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.IntConsumer;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadRequest;
import org.repmodel.api.data.TableBuilder;
import org.repmodel.api.shared.Names;
import org.repmodel.io.internal.read.Bounded;
import org.repmodel.io.internal.read.Dates;
import org.repmodel.io.internal.read.Numerals;
import org.repmodel.io.internal.read.TextCells;
import org.repmodel.io.internal.read.TextDecoder;
import org.repmodel.io.internal.read.VariableLabels;

/** Turns an R data frame into a data set: factors, haven's labelled columns and 64-bit integers included. */
final class RFrame {
    private final List<RValue> columns;
    private final int rows;
    private final String file;
    private final Map<String, String> titles;
    private final TableBuilder table;
    private final TextCells cells;

    RFrame(RValue frame, ReadRequest request) throws IOException {
        columns = frame.items();
        List<String> names = frame.attribute("names").strings();
        if (names.size() != columns.size()) {
            throw new IOException("its data frame has " + columns.size() + " columns but " + names.size() + " names");
        }
        // Automatic row names are saved as c(NA, -rows).
        RValue.Content rowNames = frame.attribute("row.names").content();
        rows = rowNames instanceof RValue.Numbers numbers && numbers.length() == 2 && Double.isNaN(numbers.get(0))
                ? (int) Math.abs(numbers.get(1))
                : rowNames.length();
        if (columns.stream().noneMatch(column -> column.content().length() == rows)) {
            throw new IOException("its data frame has no column of " + Names.count(rows, "row"));
        }
        Bounded.require(8L * rows * columns.size());
        file = request.name();
        titles = VariableLabels.with(
                Map.of(),
                request,
                names,
                columns.stream()
                        .map(column ->
                                String.join(" ", column.attribute("label").strings()))
                        .toList());
        table = request.table(names);
        cells = new TextCells(request, table, names.size(), new TextDecoder());
    }

    Dataset read(Map<String, String> details) {
        table.expectRows(rows);
        List<IntConsumer> writers = new ArrayList<>();
        for (int column = 0; column < columns.size(); column++) {
            writers.add(writer(column, columns.get(column)));
        }
        for (int row = 0; row < rows; row++) {
            cells.atRow(row + 1);
            for (IntConsumer writer : writers) {
                writer.accept(row);
            }
            table.endRow();
        }
        cells.finish('\0');
        Map<String, String> all = new LinkedHashMap<>(details);
        all.putAll(titles);
        return table.build(all);
    }

    /** Returns what adds a row's cell of this column to the table. */
    private IntConsumer writer(int column, RValue vector) {
        boolean fits = vector.content().length() == rows;
        if (fits && vector.content() instanceof RValue.Numbers numbers) {
            if (vector.inherits("factor")) {
                return factor(column, numbers, vector.attribute("levels").strings());
            }
            return vector.inherits("integer64") ? integer64(column, numbers) : numbers(column, numbers, vector);
        }
        if (fits && vector.content() instanceof RValue.Strings strings) {
            return strings(column, strings, vector);
        }
        refuse(column, "is not a plain vector, but a list, a matrix or the like");
        return row -> {};
    }

    private IntConsumer factor(int column, RValue.Numbers codes, List<String> levels) {
        table.levels(column, levels);
        // Levels that are all numbers are analysed as those numbers, never as R's internal codes.
        double[] values = levels.stream().mapToDouble(new Numerals('.')::parse).toArray();
        return row -> {
            double code = codes.get(row);
            if (code >= 1 && code <= values.length) {
                table.labelled(column, values[(int) code - 1], levels.get((int) code - 1));
            } else if (!Double.isNaN(code)) {
                refuse(column, "is a factor with a code that has no level");
            }
        };
    }

    private IntConsumer integer64(int column, RValue.Numbers bits) {
        return row -> {
            long value = Double.doubleToRawLongBits(bits.get(row));
            if (value != Long.MIN_VALUE) {
                cells.add(column, Long.toString(value));
            }
        };
    }

    private IntConsumer numbers(int column, RValue.Numbers numbers, RValue vector) {
        Map<Double, String> labels = new HashMap<>(numbers.logical() ? Map.of(0.0, "FALSE", 1.0, "TRUE") : Map.of());
        double[] labelled = vector.attribute("labels").numbers();
        List<String> texts = vector.attribute("labels").attribute("names").strings();
        for (int i = 0; i < Math.min(labelled.length, texts.size()); i++) {
            labels.put(labelled[i], texts.get(i));
        }
        table.labels(column, labels);
        double[] codes = vector.attribute("na_values").numbers();
        double[] range = vector.attribute("na_range").numbers();
        Dates.Writer writer = dates(vector);
        return row -> {
            double value = numbers.get(row);
            boolean missing = range.length == 2 && value >= range[0] && value <= range[1];
            for (double code : codes) {
                missing |= value == code;
            }
            writer.add(table, column, missing ? Double.NaN : value);
        };
    }

    private static Dates.Writer dates(RValue vector) {
        if (vector.inherits("POSIXct")) {
            // A moment without a zone is shown in UTC, so that a file reads alike on every computer.
            List<String> named = vector.attribute("tzone").strings();
            TimeZone zone = TimeZone.getTimeZone(named.isEmpty() ? "UTC" : named.get(0));
            return Dates.written(seconds ->
                    Dates.text(Dates.UNIX, seconds + zone.getOffset((long) (1000 * seconds)) / 1000.0));
        }
        if (vector.inherits("Date")) {
            return Dates.since(Dates.UNIX, Dates.DAY);
        }
        return vector.inherits("hms") ? Dates.times() : Dates.Writer.NUMBERS;
    }

    private IntConsumer strings(int column, RValue.Strings strings, RValue vector) {
        List<String> missing = vector.attribute("na_values").strings();
        List<String> labelled = vector.attribute("labels").strings();
        List<String> labels = vector.attribute("labels").attribute("names").strings();
        return row -> {
            String text = strings.values().get(row);
            if (text != null && !missing.contains(text)) {
                int index = labelled.indexOf(text);
                if (index >= 0 && index < labels.size()) {
                    cells.addLabelled(column, text, labels.get(index));
                } else {
                    cells.add(column, text);
                }
            }
        };
    }

    private void refuse(int column, String reason) {
        table.refuse(column, "Column '" + table.name(column) + "' of " + file + " " + reason + ". Convert it in R.");
    }
}
