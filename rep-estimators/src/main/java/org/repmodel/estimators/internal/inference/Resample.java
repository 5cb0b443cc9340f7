package org.repmodel.estimators.internal.inference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Observations;
import org.repmodel.estimators.internal.data.Units;
import org.repmodel.numerics.shared.Draws;

/** One draw of a bootstrap or a jackknife: how often it takes each unit. It is a workspace for one thread. */
public final class Resample {
    private final Units units;
    private final int[] counts;
    private final int[][] weights;
    /** Rows that the fit leaves out may still count in a preparation such as centring, so they are drawn too. */
    private final int[] unused;

    private final int[] unusedDrawn;
    private int number;
    private boolean leavesOneOut;
    private boolean weighted;

    Resample(Units units) {
        this.units = units;
        counts = new int[units.count()];
        weights = new int[units.groupCount()][];
        BitSet left = new BitSet();
        left.set(
                0,
                units.source().preparation().isPresent() ? units.source().data().rowCount() : 0);
        for (int group = 0; group < weights.length; group++) {
            weights[group] = new int[units.positions(group).length];
            for (int position : units.positions(group)) {
                left.clear(position);
            }
        }
        unused = left.stream().toArray();
        unusedDrawn = unused.clone();
    }

    /** Draws as many units from each stratum as it has. */
    void draw(long seed, int draw) {
        UniformRandomProvider random = Draws.random(seed, draw);
        number = draw;
        weighted = false;
        Arrays.fill(counts, 0);
        int[] starts = units.starts();
        for (int stratum = 0; stratum + 1 < starts.length; stratum++) {
            int size = starts[stratum + 1] - starts[stratum];
            for (int i = 0; i < size; i++) {
                counts[starts[stratum] + random.nextInt(size)]++;
            }
        }
        Arrays.setAll(unusedDrawn, i -> unused[random.nextInt(unused.length)]);
    }

    /** Takes every unit once, but for this one. */
    void leaveOut(int unit) {
        number = unit;
        leavesOneOut = true;
        weighted = false;
        Arrays.fill(counts, 1);
        counts[unit] = 0;
    }

    /** Returns whether this is a refit of the jackknife. */
    public boolean leavesOneOut() {
        return leavesOneOut;
    }

    /** Returns the number of the draw, or of the unit that is left out. */
    public int number() {
        return number;
    }

    public Units units() {
        return units;
    }

    /** Returns how often each of a group's rows was drawn. */
    public int[] weights(int group) {
        for (int each = 0; each < weights.length && !weighted; each++) {
            int[] unitOf = units.ofRows(each);
            for (int i = 0; i < unitOf.length; i++) {
                weights[each][i] = counts[unitOf[i]];
            }
        }
        weighted = true;
        return weights[group];
    }

    /** Returns the drawn rows as they were given, still to be prepared. A cluster that is drawn twice is two clusters. */
    public Observations.Rows observations() {
        int total = IntStream.range(0, weights.length)
                .map(group -> Arrays.stream(weights(group)).sum())
                .sum();
        int[] rows = Arrays.copyOf(unusedDrawn, unused.length + total);
        double[] clusters = new double[rows.length];
        Arrays.fill(clusters, 0, unused.length, Double.NaN);
        int next = unused.length;
        for (int group = 0; group < weights.length; group++) {
            for (int i = 0; i < weights[group].length; i++) {
                for (int copy = 0; copy < weights[group][i]; copy++) {
                    clusters[next] = (double) copy * counts.length + units.ofRows(group)[i];
                    rows[next++] = units.positions(group)[i];
                }
            }
        }
        Observations.Rows source = units.source();
        Dataset drawn = source.data().rows(rows);
        if (units.cluster().isPresent() && !leavesOneOut) {
            drawn = drawn.with(
                    Column.numeric(drawn.column(units.cluster().get()).name(), clusters));
        }
        return new Observations.Rows(drawn, source.groupColumn(), source.preparation());
    }
}
