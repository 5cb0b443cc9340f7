package org.repmodel.report;

import org.repmodel.api.InputException;

/** One figure of a {@link Report}. Both forms come from the same drawing, and neither needs a display. */
public interface Figure {
    /** Returns a file name without extension: lower-case ASCII letters, digits and hyphens, unique in the report. */
    String name();

    /** Returns a standalone SVG document. */
    String svg();

    /**
     * Returns a PNG image at 300 dots per inch, or fewer if the figure is very large.
     *
     * @throws InputException if this machine has no fonts
     */
    byte[] png();
}
