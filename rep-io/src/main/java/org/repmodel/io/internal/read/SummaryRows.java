package org.repmodel.io.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.repmodel.api.Warning;
import org.repmodel.api.data.TableBuilder;
import org.repmodel.api.internal.Names;
import org.repmodel.api.internal.Quotes;

/** Recognises the rows of means and totals that people add below a table, which are no observations. */
public final class SummaryRows {
    private static final Set<String> LABELS = Set.of(
            "total",
            "totals",
            "grand total",
            "sum",
            "mean",
            "means",
            "average",
            "median",
            "sd",
            "stdev",
            "std dev",
            "min",
            "max",
            "count",
            "variance");
    private static final int FEWEST_IDS = 5;

    private final List<String> skipped = new ArrayList<>();
    private int numberedRows;
    private boolean named;

    /** Notes a row whose first cell is a number. */
    public void startsWithNumber() {
        numberedRows++;
    }

    /** Returns whether a row that starts with this text is a summary: a label such as "Mean" below only numbers. */
    public boolean isSummary(String firstCell, int line) {
        if (named || TextCells.isMissing(firstCell)) {
            return false;
        }
        if (numberedRows >= FEWEST_IDS
                && LABELS.contains(firstCell.toLowerCase(Locale.ROOT).replace(":", ""))) {
            skipped.add(Quotes.of(firstCell) + " at line " + line);
            return true;
        }
        named = numberedRows < FEWEST_IDS;
        return false;
    }

    public void report(TableBuilder table, String file) {
        if (!skipped.isEmpty()) {
            table.warn(new Warning(
                    "row-skipped",
                    "These rows of " + file + " were taken for summaries and left out: " + Names.list(skipped) + "."));
        }
    }
}
