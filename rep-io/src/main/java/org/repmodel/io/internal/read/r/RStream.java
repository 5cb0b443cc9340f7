package org.repmodel.io.internal.read.r;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.api.shared.Limits;
import org.repmodel.io.internal.read.Binary;
import org.repmodel.io.internal.read.Encodings;
import org.repmodel.io.internal.read.TextDecoder;

/** Parses one serialised R object. Code and environments are passed over. */
final class RStream {
    private static final int SYMBOL = 1;
    private static final int PAIRLIST = 2;
    private static final int CLOSURE = 3;
    private static final int ENVIRONMENT = 4;
    private static final int PROMISE = 5;
    private static final int CALL = 6;
    private static final int SPECIAL = 7;
    private static final int BUILTIN = 8;
    private static final int STRING = 9;
    private static final int LOGICAL = 10;
    private static final int INTEGER = 13;
    private static final int DOUBLE = 14;
    private static final int COMPLEX = 15;
    private static final int CHARACTER = 16;
    private static final int DOTS = 17;
    private static final int LIST = 19;
    private static final int EXPRESSION = 20;
    private static final int BYTECODE = 21;
    private static final int POINTER = 22;
    private static final int WEAK_REFERENCE = 23;
    private static final int RAW = 24;
    private static final int S4 = 25;
    private static final int ALTREP = 238;
    private static final int PAIRLIST_WITH_ATTRIBUTES = 239;
    private static final int CALL_WITH_ATTRIBUTES = 240;
    private static final int SHARED_CODE_USE = 243;
    private static final int SHARED_CODE = 244;
    private static final int PERSISTENT = 247;
    private static final int PACKAGE = 248;
    private static final int NAMESPACE = 249;
    private static final int NULL = 254;
    private static final int REFERENCE = 255;
    /** The empty, base and global environments, the base namespace, and the marks of absent values. */
    private static final Set<Integer> SINGLETONS = Set.of(241, 242, 250, 251, 252, 253, NULL);

    private static final Set<Integer> PAIRS = Set.of(PAIRLIST, CLOSURE, PROMISE, CALL, DOTS);
    private static final int HAS_ATTRIBUTES = 1 << 9;
    private static final int HAS_TAG = 1 << 10;
    private static final int LATIN_1 = 1 << 14;
    private static final int UTF_8 = 1 << 15;
    private static final int DEEPEST = 400;
    private static final int LONGEST_VECTOR = (int) (Limits.UNPACKED_BYTES / 8);

    /** The share of the heap that may hold vectors which nobody may need. */
    private static final int UNASKED_SHARE = 5;

    private static final int BYTES_IN_STRING = 56;

    private final Binary in;
    private final List<RValue> references = new ArrayList<>();
    private final TextDecoder nativeText;
    private int depth;
    private long bytesKept;

    /**
     * The names of a data frame follow its columns. So all are kept if they are all wanted or fit with ease, and the
     * file is read once. Beyond this many bytes, vectors wait until they are asked for.
     */
    private final long mostBytesUnasked;

    /** How many attributes and compact vectors enclose the object at hand. All of theirs is read at once. */
    private int enclosing;

    RStream(Binary in, ReadOptions options) throws IOException {
        this.in = in;
        mostBytesUnasked = options.columns().isEmpty()
                ? Long.MAX_VALUE
                : Runtime.getRuntime().maxMemory() / UNASKED_SHARE;
        if (in.accept("B\n")) {
            in.order(ByteOrder.LITTLE_ENDIAN);
        } else {
            in.expect("X\n");
        }
        int version = Binary.count(in.int32(), 3, "as its format's version");
        in.skip(8);
        String declared = version == 3 ? new String(in.text(in.int32()), StandardCharsets.US_ASCII) : "";
        nativeText = new TextDecoder(
                options.encoding().orElse(Encodings.named(declared).orElse(null)));
    }

    RValue read() throws IOException {
        return read(in.int32());
    }

    private RValue read(int flags) throws IOException {
        descend();
        int type = flags & 0xff;
        RValue value =
                switch (type) {
                    case REFERENCE -> reference(flags >>> 8 == 0 ? in.int32() : flags >>> 8);
                    case SYMBOL -> remember(read());
                    case PAIRLIST, CLOSURE, PROMISE, CALL, DOTS -> pairs(flags);
                    case ALTREP ->
                        CompactVectors.expand(
                                readWhole(), readWhole(), readWhole().tagged());
                    case ENVIRONMENT, PERSISTENT, PACKAGE, NAMESPACE -> environment(type);
                    default -> SINGLETONS.contains(type) ? RValue.OTHER : new RValue(content(flags), attributes(flags));
                };
        depth--;
        return value;
    }

    private RValue readWhole() throws IOException {
        enclosing++;
        RValue value = read();
        enclosing--;
        return value;
    }

    /** Reads a vector that an earlier stream over the same file passed over. Ask for them in the file's order. */
    RValue.Content load(RValue.Unread vector) throws IOException {
        in.skip(vector.position() - in.position());
        return elements(vector.type(), vector.length());
    }

    private void descend() throws IOException {
        if (++depth > DEEPEST) {
            throw new IOException("its objects are nested more than " + DEEPEST + " deep");
        }
    }

    private Map<String, RValue> attributes(int flags) throws IOException {
        return (flags & HAS_ATTRIBUTES) == 0 ? Map.of() : readWhole().tagged();
    }

    private RValue.Content content(int flags) throws IOException {
        int type = flags & 0xff;
        return switch (type) {
            case LOGICAL, INTEGER, DOUBLE, CHARACTER -> vector(type);
            case STRING -> new RValue.Strings(Collections.singletonList(string(flags)));

            case LIST, EXPRESSION -> items(length());
            default -> {
                skip(type);
                yield RValue.OTHER.content();
            }
        };
    }

    private void skip(int type) throws IOException {
        switch (type) {
            case SPECIAL, BUILTIN, RAW -> in.skip(length());
            case COMPLEX -> in.skip(16L * length());
            case POINTER, WEAK_REFERENCE -> {
                remember(RValue.OTHER);
                items(type == POINTER ? 2 : 0);
            }
            case BYTECODE -> {
                in.skip(4);
                skipBytecode();
            }
            case S4 -> {}
            default -> throw new IOException("it holds an object of the unknown type " + type);
        }
    }

    private int length() throws IOException {
        long length = in.int32();
        if (length == -1) {
            length = ((long) in.int32() << 32) + Integer.toUnsignedLong(in.int32());
        }
        return Binary.count(length, LONGEST_VECTOR, "elements in a vector");
    }

    private RValue.Content vector(int type) throws IOException {
        int length = length();
        long bytes = (long) length * (type == CHARACTER ? BYTES_IN_STRING : Double.BYTES);
        if (enclosing > 0 || bytesKept + bytes <= mostBytesUnasked) {
            bytesKept += bytes;
            return elements(type, length);
        }
        RValue.Unread unread = new RValue.Unread(length, type, in.position());
        if (type == CHARACTER) {
            for (int i = 0; i < length; i++) {
                stringFlags();
                in.skip(Math.max(0, in.int32()));
            }
        } else {
            in.skip((long) length * (type == DOUBLE ? Double.BYTES : Integer.BYTES));
        }
        return unread;
    }

    private RValue.Content elements(int type, int length) throws IOException {
        return type == CHARACTER ? strings(length) : numbers(type, length);
    }

    private RValue.Numbers numbers(int type, int length) throws IOException {
        double[] values = new double[Math.min(length, 1 << 12)];
        for (int i = 0; i < length; i++) {
            if (i == values.length) {
                values = Arrays.copyOf(values, Math.min(length, 2 * i));
            }
            if (type == DOUBLE) {
                values[i] = in.float64();
            } else {
                int value = in.int32();
                values[i] = value == Integer.MIN_VALUE ? Double.NaN : value;
            }
        }
        double[] all = values;
        return new RValue.Numbers(length, index -> all[index], type == LOGICAL);
    }

    private RValue.Strings strings(int length) throws IOException {
        List<@Nullable String> values = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            values.add(string(stringFlags()));
        }
        return new RValue.Strings(values);
    }

    private int stringFlags() throws IOException {
        int flags = in.int32();
        if ((flags & 0xff) != STRING) {
            throw new IOException("one of its character vectors is damaged");
        }
        return flags;
    }

    private @Nullable String string(int flags) throws IOException {
        int length = in.int32();
        if (length == -1) {
            return null;
        }
        byte[] bytes = in.text(length);
        if ((flags & (UTF_8 | LATIN_1)) != 0) {
            return new String(bytes, (flags & UTF_8) != 0 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
        }
        return nativeText.decode(bytes, 0, length);
    }

    private RValue.Items items(int count) throws IOException {
        List<RValue> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            items.add(read());
        }
        return new RValue.Items(items, List.of());
    }

    /** A loop, since a pairlist nests as deeply as it is long. */
    private RValue pairs(int firstFlags) throws IOException {
        List<RValue> values = new ArrayList<>();
        List<String> tags = new ArrayList<>();
        int flags = firstFlags;
        while (PAIRS.contains(flags & 0xff)) {
            attributes(flags);
            tags.add((flags & HAS_TAG) == 0 ? "" : String.join("", read().strings()));
            values.add(read());
            flags = in.int32();
        }
        read(flags);
        return new RValue(new RValue.Items(values, tags), Map.of());
    }

    private RValue environment(int type) throws IOException {
        in.skip(4);
        remember(RValue.OTHER);
        // An environment has an enclosure, a frame, a hash table and attributes; the others have only names.
        items(type == ENVIRONMENT ? 4 : length());
        return RValue.OTHER;
    }

    private RValue remember(RValue value) {
        references.add(value);
        return value;
    }

    private RValue reference(int number) throws IOException {
        if (number < 1 || number > references.size()) {
            throw new IOException("it refers to an object that it does not hold");
        }
        return references.get(number - 1);
    }

    private void skipBytecode() throws IOException {
        descend();
        read();
        for (int constants = length(); constants > 0; constants--) {
            int type = in.int32();
            if (type == BYTECODE) {
                skipBytecode();
            } else {
                skipCode(type);
            }
        }
        depth--;
    }

    /** Inside byte code, calls are written cell by cell and may be shared. */
    private void skipCode(int firstType) throws IOException {
        descend();
        int type = firstType;
        while (true) {
            if (type == SHARED_CODE) {
                in.skip(4);
                type = in.int32();
            }
            boolean hasAttributes = type == CALL_WITH_ATTRIBUTES || type == PAIRLIST_WITH_ATTRIBUTES;
            if (type != CALL && type != PAIRLIST && !hasAttributes) {
                break;
            }
            items(hasAttributes ? 2 : 1);
            skipCode(in.int32());
            type = in.int32();
        }
        if (type == SHARED_CODE_USE) {
            in.skip(4);
        } else {
            read();
        }
        depth--;
    }
}
