package org.repmodel.api.report;

/**
 * A plot with its caption. The report lays it out to be legible on a page, in several parts if it must.
 *
 * @since 1.1
 */
public final class Chart {
    private final String name;
    private final Text title;
    private final Text note;
    private final Plot plot;
    private final boolean minor;

    private Chart(String name, Text title, Text note, Plot plot, boolean minor) {
        this.name = name;
        this.title = title;
        this.note = note;
        this.plot = plot;
        this.minor = minor;
    }

    /**
     * Returns a chart.
     *
     * @param name the stem of its file's name
     * @param title a Text or a plain value
     * @param note how to read it
     */
    public static Chart of(String name, Object title, Text note, Plot plot) {
        return new Chart(name, Text.from(title), note, plot, false);
    }

    /** Returns the chart as that of one subject, such as a group, or unchanged if the subject is empty. */
    public Chart about(Object subject, boolean isMinor) {
        Text words = Text.from(subject);
        return words.isEmpty()
                ? this
                : new Chart(name + "-" + words, Text.of("{}: {}", title, words), note, plot, minor || isMinor);
    }

    public String name() {
        return name;
    }

    public Text title() {
        return title;
    }

    public Text note() {
        return note;
    }

    public Plot plot() {
        return plot;
    }

    /** Returns whether the chart is only offered as a file, and left out of documents. */
    public boolean minor() {
        return minor;
    }
}
