package org.repmodel.io.internal.read;

import java.util.function.DoublePredicate;

/** Restores the decimal that was typed, from a number that was saved in fewer than eight bytes. */
public final class ShortNumbers {
    private static final int MOST_DECIMALS = 15;

    private ShortNumbers() {}

    /** Returns -99.9 for the float nearest to it, which as a double is -99.9000015. */
    public static double ofFloat(float saved) {
        return shortest(saved, decimal -> (float) decimal == saved);
    }

    /** Returns the decimal whose double starts with the bytes that were kept of it. */
    public static double ofTruncated(double saved, int bytes) {
        long kept = -1L << (Long.SIZE - Byte.SIZE * bytes);
        return bytes == Double.BYTES
                ? saved
                : shortest(
                        saved,
                        decimal -> (Double.doubleToRawLongBits(decimal) & kept) == Double.doubleToRawLongBits(saved));
    }

    private static double shortest(double saved, DoublePredicate savesAlike) {
        double scale = 1;
        for (int decimals = 0; decimals <= MOST_DECIMALS && Double.isFinite(saved); decimals++) {
            double decimal = Math.rint(saved * scale) / scale;
            if (savesAlike.test(decimal)) {
                return decimal;
            }
            scale *= 10;
        }
        return saved;
    }
}
