package org.repmodel.api.result;

import java.util.List;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.Reliability;

/**
 * Data that are ready for any analysis, with the reliability of their scores. RepModel implements it, and may add
 * methods.
 *
 * @since 1.1
 */
public interface PreparedData extends Result {

    /** Returns the rows that were kept, with the scores as their last columns. */
    Dataset data();

    /** Returns the reliability of each scale, over the ratings of all its scores. */
    List<Reliability> scales();

    /** Returns the reliability of each score by itself, scale by scale. */
    List<Reliability> scores();
}
