package org.repmodel.io.internal.read.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.data.DataReader;
import org.repmodel.api.data.ReadRequest;
import org.repmodel.io.internal.read.Encodings;
import org.repmodel.io.internal.read.Layout;
import org.repmodel.io.internal.read.Signatures;
import org.repmodel.io.internal.read.TextDecoder;

/** A text file with its encoding found, from which the first rows can be sampled with any delimiter. */
final class TextFile {
    private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',', ' ');
    private static final int SAMPLED_CELLS = 200_000;
    private static final int ROWS_FOR_DELIMITER = 30;

    private final ReadRequest request;
    private final @Nullable Charset encoding;

    TextFile(ReadRequest request) throws IOException {
        this.request = request;
        try (InputStream in = request.open()) {
            Optional<Charset> marked = Encodings.marked(in.readNBytes(DataReader.HEAD_BYTES));
            encoding = marked.orElse(request.options().encoding().orElse(null));
        }
    }

    /** Returns the encoding that the file or the user declares. */
    Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** Returns a decoder for the bytes of {@link #open}. */
    TextDecoder decoder() {
        return new TextDecoder(encoding == null ? null : StandardCharsets.UTF_8);
    }

    /** Returns the text without its byte-order mark, in UTF-8 if its encoding is declared. */
    InputStream open() throws IOException {
        boolean asSaved = encoding == null || encoding.equals(StandardCharsets.UTF_8);
        InputStream raw = request.open();
        PushbackInputStream in =
                new PushbackInputStream(asSaved ? raw : new Utf8Stream(raw, Objects.requireNonNull(encoding)), 3);
        try {
            byte[] start = in.readNBytes(3);
            if (!Signatures.startsWith(start, "\u00ef\u00bb\u00bf")) {
                in.unread(start);
            }
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Returns the delimiter that the user or a first line "sep=;" names, else the one that best makes a table. */
    char delimiter() throws IOException {
        Optional<Character> given = request.options().delimiter();
        if (given.isPresent()) {
            return given.get();
        }
        String start;
        try (InputStream in = open()) {
            start = new String(in.readNBytes(1 << 16), StandardCharsets.ISO_8859_1);
        }
        if (start.length() > 5 && start.startsWith("sep=") && DELIMITERS.contains(start.charAt(4))) {
            return start.charAt(4);
        }
        Split best = Split.NONE;
        InputException failure = null;
        for (char candidate : DELIMITERS) {
            // Spaces are tried last, and only if nothing else makes a table that has some numbers in it.
            if (start.indexOf(candidate) < 0 || (candidate == ' ' && best.isClear())) {
                continue;
            }
            try {
                Split split = Split.of(sample(candidate, ROWS_FOR_DELIMITER), candidate);
                if (split.isBetterThan(best)) {
                    best = split;
                }
            } catch (InputException e) {
                // Quotes that do not pair up mostly mean that this is not the delimiter.
                failure = e;
            }
        }
        if (failure != null && best.width() == 0) {
            throw failure;
        }
        return best.delimiter();
    }

    /** Returns the first rows that could belong to the table, which leaves out a preamble of comments. */
    List<Layout.Row> sample(char delimiter, int most) throws IOException {
        List<Layout.Row> rows = new ArrayList<>();
        OptionalInt headerLine = request.options().headerLine();
        TextDecoder decoder = decoder();
        try (InputStream in = open()) {
            Records records = new Records(in, request.name(), delimiter);
            int cells = 0;
            while (rows.size() < most && (cells < SAMPLED_CELLS || rows.size() < 5) && records.next()) {
                List<String> texts = records.texts(decoder);
                boolean preamble = headerLine.isPresent()
                        ? records.line() < headerLine.getAsInt()
                        : rows.isEmpty() && isComment(texts.get(0), records.filledCount());
                if (!preamble) {
                    rows.add(new Layout.Row(records.line(), texts));
                    cells += texts.size();
                }
            }
        }
        return rows;
    }

    private static boolean isComment(String first, int cells) {
        return first.startsWith("sep=") || first.startsWith("```") || (first.startsWith("#") && cells == 1);
    }
}
