package org.repmodel.bench.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints Markdown tables, a row as soon as it is known. */
final class Tables {
    private Tables() {}

    /** Starts a table whose titles are separated by bars. */
    static void header(String titles) {
        System.out.println();
        row(titles);
        System.out.println(("|" + titles + "|").replaceAll("[^|]+", "---"));
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String number(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
    }
}
