package org.repmodel.io.internal.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a text file's encoding from its first bytes. */
public final class Encodings {
    private static final int EXAMINED = 4096;

    /** The code pages that Java does not know as windows-N or cpN. */
    private static final Map<Integer, String> CODE_PAGES = Map.of(
            10_000,
            "x-MacRoman",
            10_029,
            "x-MacCentralEurope",
            20_866,
            "KOI8-R",
            21_866,
            "KOI8-U",
            20_932,
            "EUC-JP",
            51_932,
            "EUC-JP",
            51_949,
            "EUC-KR",
            54_936,
            "GB18030",
            65_001,
            "UTF-8");

    private static final int ISO_8859 = 28_590;

    private Encodings() {}

    /** Returns the encoding that a byte-order mark declares, or that the zero bytes of UTF-16 give away. */
    public static Optional<Charset> marked(byte[] head) {
        if (Signatures.startsWith(head, "\u00ef\u00bb\u00bf")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (Signatures.startsWith(head, "\u00ff\u00fe\0\0")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (Signatures.startsWith(head, "\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (Signatures.startsWith(head, "\u00ff\u00fe") || isWideAscii(head, 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (Signatures.startsWith(head, "\u00fe\u00ff") || isWideAscii(head, 1)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** Returns the encoding that a binary file names, unless it is unknown or only ASCII, which writers overstep. */
    public static Optional<Charset> named(String name) {
        Matcher page = Pattern.compile("(?i)(?:cp|windows-?)(\\d{3,5})").matcher(name);
        if (!page.matches()) {
            return known(name);
        }
        int number = Integer.parseInt(page.group(1));
        if (number > ISO_8859 && number <= ISO_8859 + 16) {
            return known("ISO-8859-" + (number - ISO_8859));
        }
        return known(CODE_PAGES.getOrDefault(number, "windows-" + number)).or(() -> known("cp" + number));
    }

    private static Optional<Charset> known(String name) {
        try {
            return Optional.of(Charset.forName(name)).filter(found -> !found.equals(StandardCharsets.US_ASCII));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Returns whether there are more control characters than padding or colour codes explain. */
    public static boolean isBinary(byte[] head) {
        int length = Math.min(head.length, EXAMINED);
        int controls = 0;
        int zeros = 0;
        for (int i = 0; i < length; i++) {
            zeros += head[i] == 0 ? 1 : 0;
            controls += head[i] > 0 && head[i] < 26 && (head[i] < '\t' || head[i] > '\r') ? 1 : 0;
        }
        return controls * 50 > length || zeros * 4 > length;
    }

    private static boolean isWideAscii(byte[] head, int lowByte) {
        int pairs = Math.min(head.length, EXAMINED) / 2;
        int ascii = 0;
        for (int i = 0; i < pairs; i++) {
            ascii += head[2 * i + lowByte] >= '\t' && head[2 * i + 1 - lowByte] == 0 ? 1 : 0;
        }
        return 2 * ascii > pairs;
    }
}
