package org.repmodel.api.shared;

/** Shows a cell of the user's data in a message. */
public final class Quotes {
    private static final int LONGEST = 80;

    private Quotes() {}

    /** Returns the text in quotes, cut short if it is long, and without characters that would steer a terminal. */
    public static String of(String text) {
        StringBuilder shown = new StringBuilder("'");
        text.codePoints().limit(LONGEST).forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return shown + (shown.length() <= text.length() ? "...'" : "'");
    }
}
