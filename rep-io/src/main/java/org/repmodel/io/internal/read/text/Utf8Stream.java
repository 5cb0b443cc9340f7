package org.repmodel.io.internal.read.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** A text's bytes in UTF-8, whatever encoding it was saved in. */
final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[1 << 13];
    private byte[] pending = new byte[0];
    private int position;

    /** Bytes that are not valid in the encoding raise a {@link CharacterCodingException}. */
    Utf8Stream(InputStream in, Charset encoding) {
        reader = new InputStreamReader(in, encoding.newDecoder());
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (position == pending.length) {
            int count = reader.read(chars, 0, chars.length - 1);
            if (count < 0) {
                return -1;
            }
            if (Character.isHighSurrogate(chars[count - 1])) {
                chars[count++] = (char) reader.read();
            }
            pending = new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
            position = 0;
        }
        int count = Math.min(length, pending.length - position);
        System.arraycopy(pending, position, into, offset, count);
        position += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
