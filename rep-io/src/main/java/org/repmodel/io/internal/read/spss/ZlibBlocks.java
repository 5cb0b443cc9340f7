package org.repmodel.io.internal.read.spss;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.repmodel.io.internal.read.Binary;

/** The data of a .zsav file: zlib streams, one after another, up to the trailer that indexes them. */
final class ZlibBlocks extends InputStream {
    private final Binary file;
    private final long trailer;
    private final Inflater inflater;
    private byte[] input = new byte[0];

    ZlibBlocks(Binary file) throws IOException {
        this.file = file;
        file.skip(8);
        trailer = file.int64();
        file.skip(8);
        inflater = new Inflater();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            long left = trailer - file.position();
            int unused = inflater.getRemaining();
            if (unused == 0 && left <= 0 && (inflater.finished() || input.length == 0)) {
                return -1;
            }
            if (inflater.finished()) {
                inflater.reset();
                inflater.setInput(input, input.length - unused, unused);
            }
            if (unused == 0 && left > 0) {
                input = file.bytes((int) Math.min(left, 1 << 15));
                inflater.setInput(input);
            }
            try {
                count = inflater.inflate(into, offset, length);
            } catch (DataFormatException e) {
                throw new IOException("its compressed data are damaged", e);
            }
            if (count == 0 && !inflater.finished() && (inflater.needsDictionary() || (unused == 0 && left <= 0))) {
                throw new EOFException();
            }
        }
        return count;
    }

    @Override
    public void close() {
        inflater.end();
    }
}
