package org.repmodel.report.internal.document;

import java.util.stream.Collectors;
import org.repmodel.api.report.Text;

/** The parts of a text that layouts align. */
public final class Spans {
    private Spans() {}

    /** Returns the first span alone, such as the estimate before its interval. */
    public static Text head(Text text) {
        return text.isEmpty()
                ? text
                : Text.styled(text.spans().get(0).text(), text.spans().get(0).style());
    }

    /** Returns what follows the {@link #head}, for print. */
    public static String tail(Text text) {
        return text.spans().stream().skip(1).map(Text.Span::typeset).collect(Collectors.joining());
    }

    public static boolean endsWithMark(Text text) {
        return !text.isEmpty() && text.spans().get(text.spans().size() - 1).style() == Text.Style.MARK;
    }
}
