package org.repmodel.io.internal.read;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.repmodel.api.InputException;
import org.repmodel.api.shared.Limits;

/** A stream that refuses to deliver more than a compressed file may unpack to. */
public final class Bounded extends FilterInputStream {
    private long delivered;

    public Bounded(InputStream in) {
        super(in);
    }

    /** Refuses an unpacked size past the limit. */
    public static void require(long unpackedBytes) {
        if (unpackedBytes > Limits.UNPACKED_BYTES) {
            throw new InputException("The data unpack to more than 4 GB, which is the limit. Give a smaller file.");
        }
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        delivered += next < 0 ? 0 : 1;
        require(delivered);
        return next;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        delivered += Math.max(count, 0);
        require(delivered);
        return count;
    }

    @Override
    public long skip(long count) throws IOException {
        return count <= 0 ? 0 : Math.max(0, read(new byte[(int) Math.min(count, 1 << 13)]));
    }
}
