package org.repmodel.api.shared;

import java.util.Locale;
import org.repmodel.api.InputException;

/** The sizes past which RepModel refuses quickly instead of running out of time or memory. */
public final class Limits {
    public static final int VARIABLES = 500;
    public static final int GROUPS = 200;
    public static final int COLUMNS = 50_000;
    public static final int CELL_BYTES = 1 << 20;
    public static final int BRACKETS = 100;
    public static final int DRAWS = 1_000_000;
    public static final long UNPACKED_BYTES = 4L << 30;

    private Limits() {}

    /** Refuses a count past its limit; {@code what} is a plural, such as "groups". */
    public static void require(long count, long limit, String what) {
        if (count > limit) {
            throw new InputException(String.format(
                    Locale.ROOT, "There are %,d %s, but the limit is %,d. Use fewer.", count, what, limit));
        }
    }
}
