package org.repmodel.io.internal.read;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import org.repmodel.api.shared.Limits;

/** Reads the fields of a binary file. It allocates for bytes as they arrive, never on the word of a declared length. */
public final class Binary implements Closeable {
    private final InputStream in;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 15).flip();
    private long delivered;

    /** Starts in big-endian order. */
    public Binary(InputStream in) {
        this.in = in;
    }

    /** Returns a declared count, after checking that it is possible; {@code what} is a plural. */
    public static int count(long declared, long most, String what) throws IOException {
        if (declared < 0 || declared > most) {
            throw new IOException(
                    String.format(Locale.ROOT, "it declares %,d %s, but the limit is %,d", declared, what, most));
        }
        return (int) declared;
    }

    /** Returns where a text ends that is padded with NULs to a fixed width. */
    public static int endOfText(byte[] bytes, int from, int to) {
        int end = from;
        while (end < to && bytes[end] != 0) {
            end++;
        }
        return end;
    }

    public ByteOrder order() {
        return buffer.order();
    }

    public void order(ByteOrder order) {
        buffer.order(order);
    }

    public long position() {
        return delivered - buffer.remaining();
    }

    public boolean atEnd() throws IOException {
        return !fill(1);
    }

    public int uint8() throws IOException {
        return need(1).get() & 0xff;
    }

    public int uint16() throws IOException {
        return need(2).getShort() & 0xffff;
    }

    public int int32() throws IOException {
        return need(4).getInt();
    }

    public long int64() throws IOException {
        return need(8).getLong();
    }

    public double float64() throws IOException {
        return need(8).getDouble();
    }

    /** Reads a text's bytes, which are at most as many as a cell may hold. */
    public byte[] text(long length) throws IOException {
        return bytes(count(length, Limits.CELL_BYTES, "bytes in one text"));
    }

    public byte[] bytes(int length) throws IOException {
        byte[] bytes = new byte[Math.min(length, buffer.capacity())];
        int filled = 0;
        while (filled < length) {
            if (filled == bytes.length) {
                bytes = Arrays.copyOf(bytes, (int) Math.min(length, 2L * filled));
            }
            int count = Math.min(bytes.length - filled, need(1).remaining());
            buffer.get(bytes, filled, count);
            filled += count;
        }
        return bytes;
    }

    public void skip(long length) throws IOException {
        if (length < 0 || length > Limits.UNPACKED_BYTES) {
            throw new IOException("it declares a part of " + length + " bytes");
        }
        long left = length;
        while (left > 0) {
            int count = (int) Math.min(left, need(1).remaining());
            buffer.position(buffer.position() + count);
            left -= count;
        }
    }

    /** Passes over this ASCII text if it comes next, and returns whether it did. */
    public boolean accept(String mark) throws IOException {
        boolean found = fill(mark.length()) && Signatures.has(buffer.array(), buffer.position(), mark);
        skip(found ? mark.length() : 0);
        return found;
    }

    public void expect(String mark) throws IOException {
        need(mark.length());
        if (!accept(mark)) {
            throw new IOException("it lacks the mark " + mark.strip() + " at byte " + position());
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private ByteBuffer need(int length) throws IOException {
        if (!fill(length)) {
            throw new EOFException();
        }
        return buffer;
    }

    private boolean fill(int length) throws IOException {
        if (buffer.remaining() < length) {
            buffer.compact();
            int count = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
            delivered += count;
            buffer.position(buffer.position() + count).flip();
        }
        return buffer.remaining() >= length;
    }
}
