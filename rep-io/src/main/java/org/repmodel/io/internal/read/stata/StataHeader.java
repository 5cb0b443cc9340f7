package org.repmodel.io.internal.read.stata;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.repmodel.api.data.ReadRequest;
import org.repmodel.api.shared.Limits;
import org.repmodel.io.internal.read.Binary;
import org.repmodel.io.internal.read.TextDecoder;

/**
 * What precedes the rows of a Stata file.
 *
 * @param release the format's number: 110 to 115, or 117 to 119, which have tags
 * @param types each variable's storage type as the tagged formats number it; up to 2045 it is a string's width
 */
record StataHeader(
        int release,
        int rows,
        int[] types,
        List<String> names,
        List<String> formats,
        List<String> labelNames,
        List<String> titles,
        TextDecoder decoder) {
    static final int LONG_STRING = 32_768;
    static final int DOUBLE = 65_526;
    static final int FLOAT = 65_527;
    static final int LONG = 65_528;
    static final int INT = 65_529;
    static final int BYTE = 65_530;

    static StataHeader read(Binary in, ReadRequest request) throws IOException {
        TextDecoder decoder = new TextDecoder(request.options().encoding().orElse(null));
        return in.accept("<stata_dta><header><release>") ? tagged(in, decoder) : untagged(in, decoder);
    }

    boolean isTagged() {
        return release >= 117;
    }

    long rowBytes() {
        long bytes = 0;
        for (int type : types) {
            bytes += switch (type) {
                case DOUBLE, LONG_STRING -> 8;
                case FLOAT, LONG -> 4;
                case INT -> 2;
                case BYTE -> 1;
                default -> type;
            };
        }
        return bytes;
    }

    String readName(Binary in) throws IOException {
        return names(in, 1, release, decoder).get(0);
    }

    private static StataHeader tagged(Binary in, TextDecoder decoder) throws IOException {
        int release = 100 * (in.uint8() - '0') + 10 * (in.uint8() - '0') + (in.uint8() - '0');
        requireRelease(release, 117, 119);
        in.expect("</release><byteorder>");
        if (!in.accept("MSF")) {
            in.expect("LSF");
            in.order(ByteOrder.LITTLE_ENDIAN);
        }
        in.expect("</byteorder><K>");
        int[] types = newTypes(release == 119 ? in.int32() : in.uint16());
        in.expect("</K><N>");
        int rows = Binary.count(release == 117 ? in.int32() : in.int64(), Integer.MAX_VALUE, "rows");
        in.expect("</N><label>");
        in.skip(release == 117 ? in.uint8() : in.uint16());
        in.expect("</label><timestamp>");
        in.skip(in.uint8());
        in.expect("</timestamp></header><map>");
        in.skip(14 * 8);
        in.expect("</map><variable_types>");
        for (int i = 0; i < types.length; i++) {
            types[i] = requireType(in.uint16());
        }
        in.expect("</variable_types><varnames>");
        List<String> names = names(in, types.length, release, decoder);
        in.expect("</varnames><sortlist>");
        in.skip((types.length + 1L) * (release == 119 ? 4 : 2));
        in.expect("</sortlist><formats>");
        List<String> formats = texts(in, types.length, release == 117 ? 49 : 57, decoder);
        in.expect("</formats><value_label_names>");
        List<String> labelNames = names(in, types.length, release, decoder);
        in.expect("</value_label_names><variable_labels>");
        List<String> titles = texts(in, types.length, release == 117 ? 81 : 321, decoder);
        in.expect("</variable_labels><characteristics>");
        while (in.accept("<ch>")) {
            in.skip(in.int32());
            in.expect("</ch>");
        }
        in.expect("</characteristics><data>");
        return new StataHeader(release, rows, types, names, formats, labelNames, titles, decoder);
    }

    private static StataHeader untagged(Binary in, TextDecoder decoder) throws IOException {
        int release = in.uint8();
        requireRelease(release, 110, 115);
        in.order(in.uint8() == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        in.skip(2);
        int[] types = newTypes(in.uint16());
        int rows = Binary.count(in.int32(), Integer.MAX_VALUE, "rows");
        in.skip(81 + 18);
        for (int i = 0; i < types.length; i++) {
            types[i] = requireType(untaggedType(in.uint8(), release));
        }
        List<String> names = names(in, types.length, release, decoder);
        in.skip(2 * (types.length + 1L));
        List<String> formats = texts(in, types.length, release <= 113 ? 12 : 49, decoder);
        List<String> labelNames = names(in, types.length, release, decoder);
        List<String> titles = texts(in, types.length, 81, decoder);
        while (in.uint8() != 0) {
            in.skip(in.int32());
        }
        in.skip(4);
        return new StataHeader(release, rows, types, names, formats, labelNames, titles, decoder);
    }

    /** Byte, int, long, float and double are 251 to 255. In format 110 they are letters, and strings start at 128. */
    private static int untaggedType(int type, int release) {
        if (release > 110) {
            return type > 250 ? BYTE - (type - 251) : type;
        }
        int numeric = "bilfd".indexOf(type);
        return numeric >= 0 ? BYTE - numeric : type - 127;
    }

    private static int[] newTypes(int count) throws IOException {
        if (count == 0) {
            throw new IOException("it has no variables");
        }
        return new int[Binary.count(count, Limits.COLUMNS, "columns")];
    }

    private static List<String> names(Binary in, int count, int release, TextDecoder decoder) throws IOException {
        return texts(in, count, release >= 118 ? 129 : 33, decoder);
    }

    private static List<String> texts(Binary in, int count, int width, TextDecoder decoder) throws IOException {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            byte[] name = in.bytes(width);
            names.add(decoder.decode(name, 0, Binary.endOfText(name, 0, name.length)));
        }
        return names;
    }

    private static void requireRelease(int release, int first, int last) throws IOException {
        if (release < first || release > last) {
            throw new IOException("it is in Stata's format " + release
                    + ", and only 110 to 119 are known (open it in Stata, and save it with 'saveold, version(14)')");
        }
    }

    private static int requireType(int type) throws IOException {
        if ((type < 1 || type > 2045) && type != LONG_STRING && (type < DOUBLE || type > BYTE)) {
            throw new IOException("a variable has the unknown type " + type);
        }
        return type;
    }
}
