package org.repmodel.api.result;

import java.util.List;
import org.repmodel.api.Warning;

/** The outcome of an analysis, which can be written as JSON or as a report. */
public interface Result {
    /** Returns what the reader must know. */
    List<Warning> warnings();

    Provenance provenance();
}
