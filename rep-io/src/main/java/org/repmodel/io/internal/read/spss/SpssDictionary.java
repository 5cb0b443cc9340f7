package org.repmodel.io.internal.read.spss;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.data.ReadRequest;
import org.repmodel.api.shared.Limits;
import org.repmodel.api.shared.Names;
import org.repmodel.io.internal.read.Binary;
import org.repmodel.io.internal.read.Encodings;
import org.repmodel.io.internal.read.TextDecoder;

/** The header and the records that precede an SPSS file's cases. */
final class SpssDictionary {
    private static final int VARIABLE = 2;
    private static final int VALUE_LABELS = 3;
    private static final int LABELLED_VARIABLES = 4;
    private static final int DOCUMENT = 6;
    private static final int EXTENSION = 7;
    private static final int END = 999;

    private static final int MACHINE_INTEGERS = 3;
    private static final int LONG_NAMES = 13;
    private static final int VERY_LONG_STRINGS = 14;
    private static final int ENCODING = 20;
    private static final int LONG_STRING_LABELS = 21;
    private static final int LONG_STRING_MISSING = 22;
    private static final Set<Integer> USED_EXTENSIONS =
            Set.of(MACHINE_INTEGERS, LONG_NAMES, VERY_LONG_STRINGS, ENCODING, LONG_STRING_LABELS, LONG_STRING_MISSING);

    private static final int MOST_SLOTS = 4 << 20;
    private static final int MOST_LABELS = 1 << 20;
    private static final int LONGEST_EXTENSION = 32 << 20;
    private static final int LONGEST_STRING = 32_767;

    private final Binary in;
    private final int compression;
    private final boolean weighted;
    private final int caseCount;
    private final double bias;
    private final Map<Integer, Variable> bySlot = new LinkedHashMap<>();
    private final Map<Integer, byte[]> extensions = new HashMap<>();
    private final List<Variable> variables = new ArrayList<>();
    private final TextDecoder decoder;
    private int slots;

    SpssDictionary(Binary in, ReadRequest request) throws IOException {
        this.in = in;
        in.skip(64);
        int layout = in.int32();
        in.order(layout == 2 || layout == 3 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        in.skip(4);
        compression = Binary.count(in.int32(), 2, "as its kind of compression");
        weighted = in.int32() != 0;
        caseCount = in.int32();
        bias = in.float64();
        in.skip(84);
        for (int type = in.int32(); type != END; type = in.int32()) {
            switch (type) {
                case VARIABLE -> readVariable();
                case VALUE_LABELS -> readValueLabels();
                case DOCUMENT -> in.skip(80L * in.int32());
                case EXTENSION -> readExtension();
                default -> throw new IOException("its dictionary has a record of the unknown type " + type);
            }
        }
        in.skip(4);
        decoder = new TextDecoder(request.options().encoding().orElse(declaredEncoding()));
        joinSegments();
        readLongStringValues();
    }

    List<Variable> variables() {
        return variables;
    }

    /** Returns the number of 8-byte units in a case. */
    int slots() {
        return slots;
    }

    /** Returns 0 for none, 1 for byte codes, and 2 for byte codes in zlib blocks. */
    int compression() {
        return compression;
    }

    /** Returns the number of cases, or a negative number if the file does not say. */
    int caseCount() {
        return caseCount;
    }

    double bias() {
        return bias;
    }

    boolean isWeighted() {
        return weighted;
    }

    TextDecoder decoder() {
        return decoder;
    }

    private void readVariable() throws IOException {
        int width = in.int32();
        boolean hasLabel = in.int32() != 0;
        int missingCount = in.int32();
        int format = in.int32();
        in.skip(4);
        Variable variable = new Variable(Variable.key(in.bytes(8)), slots, width);
        byte[] label = hasLabel ? in.text(in.int32()) : new byte[0];
        in.skip(-label.length & 3);
        variable.describe(label, format);
        variable.readMissing(in, missingCount);
        // A width of -1 continues the string before it.
        if (width != -1) {
            Binary.count(width, 255, "bytes in a string");
            bySlot.put(slots, variable);
            Limits.require(bySlot.size(), Limits.COLUMNS, "or more columns");
        }
        slots = Binary.count(slots + 1L, MOST_SLOTS, "values in a case");
    }

    private void readValueLabels() throws IOException {
        List<byte[]> values = new ArrayList<>();
        List<byte[]> labels = new ArrayList<>();
        for (int left = Binary.count(in.int32(), MOST_LABELS, "value labels"); left > 0; left--) {
            values.add(in.bytes(8));
            int length = in.uint8();
            labels.add(in.bytes(length));
            in.skip(7 - length % 8);
        }
        if (in.int32() != LABELLED_VARIABLES) {
            throw new IOException("its value labels belong to no variable");
        }
        for (int left = Binary.count(in.int32(), Limits.COLUMNS, "labelled variables"); left > 0; left--) {
            Variable variable = bySlot.get(in.int32() - 1);
            for (int i = 0; variable != null && i < values.size(); i++) {
                variable.addLabel(values.get(i), in.order(), labels.get(i));
            }
        }
    }

    private void readExtension() throws IOException {
        int subtype = in.int32();
        long length = (long) in.int32() * in.int32();
        if (USED_EXTENSIONS.contains(subtype)) {
            extensions.put(subtype, in.bytes(Binary.count(length, LONGEST_EXTENSION, "bytes in one record")));
        } else {
            in.skip(length);
        }
    }

    private byte[] extension(int subtype) {
        return extensions.getOrDefault(subtype, new byte[0]);
    }

    private @Nullable Charset declaredEncoding() {
        String name = Variable.key(extension(ENCODING));
        byte[] integers = extension(MACHINE_INTEGERS);
        if (name.isEmpty() && integers.length >= 32) {
            int codePage = ByteBuffer.wrap(integers).order(in.order()).getInt(28);
            name = "windows-" + codePage;
        }
        return Encodings.named(name).orElse(null);
    }

    /** Reads a record of "SHORT=value" pairs between tabs. */
    private Map<String, String> pairs(int subtype) {
        Map<String, String> pairs = new HashMap<>();
        for (String pair : Variable.key(extension(subtype)).split("\t", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                pairs.put(
                        pair.substring(0, equals).trim(),
                        pair.substring(equals + 1).trim());
            }
        }
        return pairs;
    }

    private void joinSegments() throws IOException {
        Map<String, String> longNames = pairs(LONG_NAMES);
        Map<String, String> widths = pairs(VERY_LONG_STRINGS);
        int segmentsLeft = 0;
        for (Variable variable : bySlot.values()) {
            if (segmentsLeft-- > 0) {
                continue;
            }
            String width = widths.get(variable.shortName());
            if (width != null && width.matches("0*[1-9]\\d{2,4}") && !variable.isNumeric()) {
                variable.widen(Binary.count(Integer.parseInt(width), LONGEST_STRING, "bytes in a string"));
                segmentsLeft = (Integer.parseInt(width) + 251) / 252 - 1;
            }
            if (variable.end() > 8L * slots) {
                throw new IOException("a variable is wider than a case");
            }
            String name = longNames.getOrDefault(variable.shortName(), variable.shortName());
            variable.rename(decode(name.getBytes(StandardCharsets.ISO_8859_1)));
            variables.add(variable);
        }
        if (variables.isEmpty()) {
            throw new IOException("it has no variables");
        }
    }

    private void readLongStringValues() throws IOException {
        Map<String, Variable> byName = new HashMap<>();
        for (Variable variable : variables) {
            byName.put(Names.fold(variable.shortName()), variable);
            byName.put(Names.fold(variable.name()), variable);
        }
        Variable unknown = new Variable("", 0, 1);
        try (Binary labels = record(LONG_STRING_LABELS);
                Binary missing = record(LONG_STRING_MISSING)) {
            while (!labels.atEnd()) {
                Variable variable = byName.getOrDefault(Names.fold(decode(labels.text(labels.int32()))), unknown);
                labels.skip(4);
                for (int left = labels.int32(); left > 0; left--) {
                    variable.addLabel(labels.text(labels.int32()), in.order(), labels.text(labels.int32()));
                }
            }
            while (!missing.atEnd()) {
                Variable variable = byName.getOrDefault(Names.fold(decode(missing.text(missing.int32()))), unknown);
                int count = missing.uint8();
                int length = missing.int32();
                for (int i = 0; i < count; i++) {
                    // Old versions of PSPP repeat the length before each value.
                    missing.accept(in.order().equals(ByteOrder.BIG_ENDIAN) ? "\0\0\0\b" : "\b\0\0\0");
                    variable.addMissing(missing.text(length));
                }
            }
        }
    }

    private Binary record(int subtype) {
        Binary record = new Binary(new ByteArrayInputStream(extension(subtype)));
        record.order(in.order());
        return record;
    }

    private String decode(byte[] bytes) {
        return decoder.decode(bytes, 0, bytes.length);
    }
}
