package org.repmodel.socialaccuracy.internal.mixed;

import java.util.List;

/**
 * All that the likelihood needs of one row.
 *
 * @param position the row's place in the data
 */
public record RowData(int position, List<TriadData> triads) {
    /**
     * One triad with at least one rating.
     *
     * @param products the cross-products of the q terms and, last, the outcome
     */
    public record TriadData(int position, double moderator, int ratings, double[][] products) {}
}
