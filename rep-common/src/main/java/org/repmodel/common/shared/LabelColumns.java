package org.repmodel.common.shared;

import java.util.List;
import java.util.stream.Stream;

/** The names by which columns of study labels are recognised. */
public enum LabelColumns {
    AUTHOR("author,authors,author(s),first author,author name,author names"),
    YEAR("year,pub year,publication year,year published,year of publication"),
    /** A whole label in one column. */
    CITATION("author year,citation,study label,study name,study,label");

    private final String names;

    LabelColumns(String names) {
        this.names = names;
    }

    /** Returns the names in lower case, with each usual way to join their words. */
    public List<String> spellings() {
        return Stream.of(" ", "_", ".", "-", "")
                .flatMap(joint -> Stream.of(names.replace(" ", joint).split(",")))
                .distinct()
                .toList();
    }
}
