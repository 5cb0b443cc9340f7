package org.repmodel.io.internal.read.xlsx;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.repmodel.io.internal.read.Dates;

/** Reads the cells of a workbook, with its shared texts and the styles that mark dates. */
final class SheetCells {
    private static final Pattern NOT_FORMAT_CODES = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dmyhs]");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final List<String> shared = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private final LocalDate epoch;

    /**
     * One cell.
     *
     * @param number its number, or NaN for a text or a date
     * @param formula its formula, or null if its value was typed
     */
    record Cell(String text, double number, @Nullable String formula) {
        static final Cell EMPTY = new Cell("", Double.NaN, null);

        boolean isNumber() {
            return !Double.isNaN(number);
        }
    }

    SheetCells(Archive archive, boolean from1904) throws IOException {
        // Excel counts a 29 February 1900, so its days agree with this epoch from March 1900 on.
        epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        Optional<String> texts = archive.find("(.*/)?sharedstrings\\d*\\.xml");
        if (texts.isPresent()) {
            archive.read(
                    texts.get(), element -> !element.getLocalName().equals("si") || shared.add(text(element, "si")));
        }
        Optional<String> styles = archive.find("([^/]*/)?styles\\d*\\.xml");
        if (styles.isPresent()) {
            Map<String, String> formats = new HashMap<>();
            archive.read(styles.get(), element -> readStyles(element, formats));
        }
    }

    private boolean readStyles(XMLStreamReader element, Map<String, String> formats) throws XMLStreamException {
        if (element.getLocalName().equals("numFmt")) {
            formats.put(Archive.attribute(element, "numFmtId"), Archive.attribute(element, "formatCode"));
        }
        if (!element.getLocalName().equals("cellXfs")) {
            return true;
        }
        int style = 0;
        while (Archive.nextInside(element, "cellXfs")) {
            if (element.getLocalName().equals("xf")) {
                String id = Archive.attribute(element, "numFmtId");
                dateStyles.set(style++, isDate(id.isEmpty() ? 0 : Integer.parseInt(id), formats.getOrDefault(id, "")));
            }
        }
        return false;
    }

    private static boolean isDate(int id, String format) {
        if (format.isEmpty()) {
            // The built-in formats of dates and times, the East Asian ones included.
            return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
        }
        return DATE_CODES
                .matcher(NOT_FORMAT_CODES.matcher(format).replaceAll(""))
                .find();
    }

    /** Reads the cell at whose start the reader stands. */
    Cell read(XMLStreamReader cell) throws XMLStreamException {
        String type = Archive.attribute(cell, "t");
        String style = Archive.attribute(cell, "s");
        String formula = null;
        String value = null;
        while (Archive.nextInside(cell, "c")) {
            switch (cell.getLocalName()) {
                case "f" -> formula = cell.getElementText();
                case "v" -> value = unescaped(cell.getElementText());
                case "is" -> value = text(cell, "is");
                default -> {}
            }
        }
        if (value == null || value.isEmpty()) {
            // A formula that gave "" was saved as a text. One that was never computed has no value of any type.
            boolean uncomputed = formula != null && (value == null || !type.equals("str"));
            return uncomputed ? new Cell("=" + formula, Double.NaN, formula) : Cell.EMPTY;
        }
        if (type.isEmpty() || type.equals("n")) {
            double number = Double.parseDouble(value);
            if (style.isEmpty() || !dateStyles.get(Integer.parseInt(style))) {
                return new Cell(value, number, formula);
            }
            double seconds = number * Dates.DAY;
            value = number >= 0 && number < 1 ? Dates.time(seconds) : Dates.text(epoch, seconds);
        }
        String text =
                switch (type) {
                    case "s" -> shared.get(Integer.parseInt(value));
                    case "b" -> value.equals("0") || value.equals("false") ? "FALSE" : "TRUE";
                    case "d" ->
                        value.replaceFirst("(\\.\\d*)?Z?$", "")
                                .replace("T00:00:00", "")
                                .replace('T', ' ');
                    default -> value;
                };
        return new Cell(text, Double.NaN, formula);
    }

    /** Joins the runs of a text, without the phonetic reading that Japanese text may carry. */
    private static String text(XMLStreamReader reader, String parent) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (Archive.nextInside(reader, parent)) {
            phonetic |= reader.getLocalName().equals("rPh");
            if (!phonetic && reader.getLocalName().equals("t")) {
                text.append(reader.getElementText());
            }
        }
        return unescaped(text.toString());
    }

    /** Excel writes a character that XML cannot hold, such as a carriage return, as _x000D_. */
    private static String unescaped(String text) {
        return (text.contains("_x")
                        ? ESCAPE.matcher(text)
                                .replaceAll(code -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(code.group(1), 16))))
                        : text)
                .strip();
    }
}
