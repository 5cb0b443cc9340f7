package org.repmodel.report.internal.drawing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.repmodel.api.InputException;
import org.repmodel.report.Figure;
import org.repmodel.report.internal.document.Text;

/**
 * A drawing with its caption.
 *
 * @param name the stem of its file's name
 * @param note how to read it
 * @param description what it shows, for a reader who cannot see it
 * @param minor whether it is only offered as a file, and left out of documents
 */
public record Chart(String name, String title, Text note, String description, Drawing drawing, boolean minor)
        implements Figure {
    private static final int LONGEST_NAME = 60;

    public Chart(String name, String title, Text note, String description, Drawing drawing) {
        this(name, title, note, description, drawing, false);
    }

    /** Returns the chart as that of one group or trait, or unchanged if the subject is empty. */
    public Chart about(String subject, boolean isMinor) {
        return subject.isEmpty()
                ? this
                : new Chart(name + "-" + subject, title + ": " + subject, note, description, drawing, minor || isMinor);
    }

    /** Returns the charts with names that are safe and distinct on any file system. */
    public static List<Chart> withFileNames(List<Chart> charts) {
        Set<String> taken = new HashSet<>();
        List<Chart> named = new ArrayList<>();
        for (Chart chart : charts) {
            String ascii = Normalizer.normalize(chart.name, Normalizer.Form.NFKD)
                    .replaceAll("\\p{M}", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9]+", "-");
            String stem =
                    ascii.substring(0, Math.min(ascii.length(), LONGEST_NAME)).replaceAll("-$", "");
            String name = stem;
            for (int copy = 2; !taken.add(name); copy++) {
                name = stem + "-" + copy;
            }
            named.add(new Chart(name, chart.title, chart.note, chart.description, chart.drawing, chart.minor));
        }
        return named;
    }

    @Override
    public String svg() {
        return Svg.render(this);
    }

    @Override
    public byte[] png() {
        try {
            return Png.render(drawing);
        } catch (LinkageError | InternalError e) {
            // A runtime without the desktop module, or a system without FreeType, fails while AWT is being loaded.
            throw noFonts(e);
        }
    }

    static InputException noFonts(Throwable cause) {
        return new InputException(
                "A PNG figure needs fonts, and Java finds none on this machine. Install some (on Debian, the packages"
                        + " fontconfig and fonts-liberation), or use the SVG figures or the HTML report, which need none.",
                cause);
    }
}
