package org.repmodel.report.internal.document;

import java.util.List;
import java.util.Optional;
import org.repmodel.report.internal.drawing.Chart;

/** What is said about one result, in no format. Each part is made when it is asked for. */
public interface Document {
    String title();

    /** Returns a few short lines on the data and the method. */
    List<Text> overview();

    /** Returns the paragraphs of a results section. */
    default List<Text> findings() {
        return List.of();
    }

    /** Returns the tables, the most important first. */
    List<Table> tables();

    default List<Chart> charts() {
        return List.of();
    }

    /** Returns the model in lavaan syntax, if there is one. */
    default Optional<String> syntax() {
        return Optional.empty();
    }

    /** Returns whether the plain text as a whole is to be lavaan syntax, with all else in comments. */
    default boolean isSyntax() {
        return false;
    }
}
