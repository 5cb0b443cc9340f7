package org.repmodel.api.internal;

/** The names by which columns of study labels are recognised. */
public enum LabelColumns {
    AUTHOR("author", "authors", "firstauthor", "authorname", "authornames"),
    YEAR("year", "pubyear", "publicationyear", "yearpublished", "yearofpublication"),
    /** A whole label in one column. */
    CITATION("authoryear", "citation", "studylabel", "studyname", "study", "label");

    private final String names;

    LabelColumns(String... names) {
        this.names = " " + String.join(" ", names) + " ";
    }

    /** Returns whether a column has one of this kind's names, whatever its case and punctuation. */
    public boolean matches(String column) {
        return names.contains(" " + Names.fold(column).replaceAll("[\\s._()-]", "") + " ");
    }

    public static boolean isCandidate(String column) {
        return AUTHOR.matches(column) || YEAR.matches(column) || CITATION.matches(column);
    }
}
