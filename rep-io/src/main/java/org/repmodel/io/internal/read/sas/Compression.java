package org.repmodel.io.internal.read.sas;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** How a SAS data set's rows are compressed: not at all, with COMPRESS=CHAR, or with COMPRESS=BINARY. */
enum Compression {
    NONE,
    RUN_LENGTH,
    ROSS;

    /** The bytes that have runs of their own in run-length coding. */
    private static final String FILLERS = "@ \0";

    static Compression namedIn(byte[] firstText) {
        String start = new String(firstText, 0, Math.min(firstText.length, 32), StandardCharsets.ISO_8859_1);
        return start.contains("SASYZCRL") ? RUN_LENGTH : start.contains("SASYZCR2") ? ROSS : NONE;
    }

    ByteBuffer expand(ByteBuffer packed, int rowBytes) throws IOException {
        if (packed.limit() >= rowBytes) {
            return packed;
        }
        ByteBuffer row = ByteBuffer.allocate(rowBytes).order(packed.order());
        while (this == RUN_LENGTH && packed.hasRemaining()) {
            expandRun(packed, row);
        }
        while (this == ROSS && packed.hasRemaining()) {
            // Each of 16 bits says whether a command or a plain byte comes next.
            int commands = (next(packed) << 8) | next(packed);
            for (int bit = 1 << 15; bit != 0 && packed.hasRemaining(); bit >>= 1) {
                if ((commands & bit) == 0) {
                    row.put(packed.get());
                } else {
                    expandRoss(packed, row);
                }
            }
        }
        if (row.hasRemaining()) {
            throw new IOException("one of its compressed rows is damaged");
        }
        return row;
    }

    /** In both codings a command is four bits of kind and four of length. */
    private static void expandRun(ByteBuffer packed, ByteBuffer row) throws IOException {
        int command = next(packed);
        int kind = command >> 4;
        int length = command & 15;
        switch (kind) {
            case 0, 1 -> copy(packed, row, 64 + 256 * command + next(packed));
            case 2 -> copy(packed, row, 96 + length);
            case 4 -> repeat(row, 18 + 256 * length + next(packed), next(packed));
            case 5, 6, 7 -> repeat(row, 17 + 256 * length + next(packed), FILLERS.charAt(kind - 5));
            case 8, 9, 10, 11 -> copy(packed, row, 1 + 16 * (kind - 8) + length);
            case 12 -> repeat(row, 3 + length, next(packed));
            case 13, 14, 15 -> repeat(row, 2 + length, FILLERS.charAt(kind - 13));
            default -> throw new IOException("one of its compressed rows has an unknown command");
        }
    }

    private static void expandRoss(ByteBuffer packed, ByteBuffer row) {
        int command = next(packed);
        int kind = command >> 4;
        int low = command & 15;
        if (kind < 2) {
            repeat(row, kind == 0 ? 3 + low : 19 + low + 16 * next(packed), next(packed));
            return;
        }
        int back = 3 + low + 16 * next(packed);
        for (int left = kind == 2 ? 16 + next(packed) : kind; left > 0; left--) {
            row.put(row.get(row.position() - back));
        }
    }

    private static int next(ByteBuffer packed) {
        return packed.get() & 0xff;
    }

    private static void copy(ByteBuffer packed, ByteBuffer row, int count) {
        for (int i = 0; i < count; i++) {
            row.put(packed.get());
        }
    }

    private static void repeat(ByteBuffer row, int count, int value) {
        for (int i = 0; i < count; i++) {
            row.put((byte) value);
        }
    }
}
