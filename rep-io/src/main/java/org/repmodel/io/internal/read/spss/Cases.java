package org.repmodel.io.internal.read.spss;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.repmodel.io.internal.read.Binary;
import org.repmodel.io.internal.read.Bounded;

/** The cases of an SPSS file, one at a time, with its compression undone. */
final class Cases implements Closeable {
    static final double SYSTEM_MISSING = -Double.MAX_VALUE;

    private static final int PADDING = 0;
    private static final int END = 252;
    private static final int LITERAL = 253;
    private static final int SPACES = 254;
    private static final int MISSING = 255;
    private static final long EIGHT_SPACES = 0x2020202020202020L;

    private final Binary in;
    private final SpssDictionary dictionary;
    private final ByteBuffer current;
    private byte[] codes = new byte[0];
    private int nextCode;
    private boolean ended;

    Cases(Binary file, SpssDictionary dictionary) throws IOException {
        this.in = dictionary.compression() == 2 ? new Binary(new Bounded(new ZlibBlocks(file))) : file;
        this.in.order(file.order());
        this.dictionary = dictionary;
        this.current = ByteBuffer.allocate(8 * dictionary.slots()).order(file.order());
    }

    ByteBuffer current() {
        return current;
    }

    boolean next() throws IOException {
        current.clear();
        while (current.hasRemaining()) {
            int code = dictionary.compression() == 0 ? (in.atEnd() ? END : LITERAL) : nextCode();
            if (code == END && current.position() > 0) {
                throw new EOFException();
            }
            switch (code) {
                case END -> {
                    return false;
                }
                case LITERAL -> current.putLong(in.int64());
                case SPACES -> current.putLong(EIGHT_SPACES);
                case MISSING -> current.putDouble(SYSTEM_MISSING);
                default -> current.putDouble(code - dictionary.bias());
            }
        }
        return true;
    }

    /** Codes come in blocks of eight, each followed by its literal values. */
    private int nextCode() throws IOException {
        int code = PADDING;
        while (code == PADDING) {
            if (ended || (nextCode == codes.length && in.atEnd())) {
                return END;
            }
            if (nextCode == codes.length) {
                codes = in.bytes(8);
                nextCode = 0;
            }
            code = codes[nextCode++] & 0xff;
        }
        ended = code == END;
        return code;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
