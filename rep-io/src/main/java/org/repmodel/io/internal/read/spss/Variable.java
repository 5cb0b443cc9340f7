package org.repmodel.io.internal.read.spss;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.repmodel.api.data.TableBuilder;
import org.repmodel.io.internal.read.Binary;
import org.repmodel.io.internal.read.Dates;
import org.repmodel.io.internal.read.TextDecoder;

/** A variable of an SPSS file. Its texts stay bytes until the end of the dictionary, where the encoding is known. */
final class Variable {
    /** A string longer than this is stored in segments, each padded to 256 bytes. */
    private static final int SEGMENT = 255;

    /** The print formats of dates, from DATE to YMDHMS, and of times. Both count seconds. */
    private static final Set<Integer> DATES = Set.of(20, 22, 23, 24, 28, 29, 30, 38, 39, 41);

    private static final Set<Integer> TIMES = Set.of(21, 25, 40);
    private static final LocalDate EPOCH = LocalDate.of(1582, 10, 14);

    private final String shortName;
    private final int slot;
    private String name = "";
    private int width;
    private Dates.Writer writer = Dates.Writer.NUMBERS;
    private byte[] title = new byte[0];
    private double[] missingValues = new double[0];
    private double missingLow = Double.NaN;
    private double missingHigh = Double.NaN;
    private final Set<String> missingTexts = new HashSet<>();
    private final Map<Double, byte[]> numberLabels = new HashMap<>();
    private final Map<String, byte[]> textLabels = new HashMap<>();

    /** {@code slot} counts the 8-byte units of a case before this variable; {@code width} is 0 for a number. */
    Variable(String shortName, int slot, int width) {
        this.shortName = shortName;
        this.slot = slot;
        this.width = width;
    }

    /** Returns padded bytes as a string of one character a byte, by which they can be compared. */
    static String key(byte[] bytes) {
        int end = bytes.length;
        while (end > 0 && (bytes[end - 1] == ' ' || bytes[end - 1] == 0)) {
            end--;
        }
        return new String(bytes, 0, end, StandardCharsets.ISO_8859_1);
    }

    String shortName() {
        return shortName;
    }

    String name() {
        return name;
    }

    void rename(String longName) {
        name = longName;
    }

    /** Takes the variable's label, and its print format, whose third byte is the format's type. */
    void describe(byte[] label, int format) {
        title = label;
        int type = (format >> 16) & 0xff;
        writer = DATES.contains(type) ? Dates.since(EPOCH, 1) : TIMES.contains(type) ? Dates.times() : writer;
    }

    String title(TextDecoder decoder) {
        return decoder.decode(title, 0, title.length);
    }

    Dates.Writer writer() {
        return writer;
    }

    boolean isNumeric() {
        return width == 0;
    }

    void widen(int fullWidth) {
        width = fullWidth;
    }

    /** Returns the offset in a case just past this variable's value. */
    long end() {
        return 8L * slot + (isNumeric() ? 8 : width + (width - 1L) / SEGMENT);
    }

    /** Reads {@code count} user-missing values; a negative count means that the first two are a range. */
    void readMissing(Binary in, int count) throws IOException {
        int single = count < 0 ? -count - 2 : count;
        if (single < 0 || single > 3) {
            throw new IOException("a variable declares " + count + " missing values");
        }
        if (count < 0) {
            // Some writers leave an open end as NaN.
            double low = in.float64();
            double high = in.float64();
            missingLow = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low;
            missingHigh = Double.isNaN(high) ? Double.POSITIVE_INFINITY : high;
        }
        missingValues = new double[isNumeric() ? single : 0];
        for (int i = 0; i < single; i++) {
            if (isNumeric()) {
                missingValues[i] = in.float64();
            } else {
                addMissing(in.bytes(8));
            }
        }
    }

    void addMissing(byte[] text) {
        missingTexts.add(key(text));
    }

    void addLabel(byte[] value, ByteOrder order, byte[] label) {
        if (!isNumeric()) {
            textLabels.put(key(value), label);
        } else if (value.length == 8) {
            numberLabels.put(ByteBuffer.wrap(value).order(order).getDouble(), label);
        }
    }

    /** Returns the variable's number in this case, or NaN if it is system-missing or user-missing. */
    double number(ByteBuffer row) {
        double value = row.getDouble(8 * slot);
        boolean missing = value == Cases.SYSTEM_MISSING || (value >= missingLow && value <= missingHigh);
        for (double code : missingValues) {
            missing |= value == code;
        }
        return missing ? Double.NaN : value;
    }

    byte[] text(ByteBuffer row) {
        byte[] text = new byte[width];
        for (int from = 0; from < width; from += SEGMENT) {
            row.get(8 * slot + from + from / SEGMENT, text, from, Math.min(SEGMENT, width - from));
        }
        return text;
    }

    boolean isMissing(String key) {
        return missingTexts.contains(key);
    }

    Optional<byte[]> label(String key) {
        return Optional.ofNullable(textLabels.get(key));
    }

    /** Gives the table this variable's value labels. */
    void label(TableBuilder table, int column, TextDecoder decoder) {
        Map<Double, String> labels = new HashMap<>();
        numberLabels.forEach((value, label) -> labels.put(value, decoder.decode(label, 0, label.length)));
        table.labels(column, labels);
        table.levels(
                column,
                new TreeMap<>(textLabels)
                        .values().stream()
                                .map(label -> decoder.decode(label, 0, label.length))
                                .toList());
    }
}
