package org.repmodel.report;

/** The forms that a {@link Report} can take. */
public enum Format {
    /** Plain text for a terminal, at most 100 columns wide. */
    TEXT,
    /** Markdown with GitHub's tables. */
    MARKDOWN,
    /** A LaTeX fragment that needs the packages booktabs and longtable. */
    LATEX,
    /** The tables, one under the other. */
    CSV,
    /** One self-contained page, with the figures. */
    HTML,
    /** A Word document, with the figures. It is the only binary format. */
    DOCX,
    /** An R script that repeats the analysis in lavaan. */
    R
}
