package org.repmodel.estimators.internal.inference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.repmodel.api.estimation.Observations;
import org.repmodel.estimators.internal.data.GroupRows;
import org.repmodel.estimators.internal.data.ObservedData;

/** One bootstrap draw: how often it takes each row of each group. It is a workspace for one thread. */
public final class Resample {
    private final Observations.Rows source;
    private final List<GroupRows> groups;
    private final int[][] weights;
    /** Rows that the fit leaves out may still count in a preparation such as centring, so they are drawn too. */
    private final int[] unused;

    private final int[] unusedDrawn;

    Resample(ObservedData data) {
        source = data.source("Bootstrap standard errors");
        groups = data.rows();
        weights = new int[groups.size()][];
        BitSet left = new BitSet();
        left.set(0, source.preparation().isPresent() ? source.data().rowCount() : 0);
        for (int group = 0; group < weights.length; group++) {
            weights[group] = new int[groups.get(group).size()];
            for (int i = 0; i < weights[group].length; i++) {
                left.clear(groups.get(group).position(i));
            }
        }
        unused = left.stream().toArray();
        unusedDrawn = new int[unused.length];
    }

    void draw(UniformRandomProvider random) {
        for (int[] counts : weights) {
            Arrays.fill(counts, 0);
            for (int i = 0; i < counts.length; i++) {
                counts[random.nextInt(counts.length)]++;
            }
        }
        Arrays.setAll(unusedDrawn, i -> unused[random.nextInt(unused.length)]);
    }

    /** Returns how often each of a group's rows was drawn. */
    public int[] weights(int group) {
        return weights[group];
    }

    /** Returns the drawn rows as they were given, still to be prepared. */
    public Observations.Rows observations() {
        int[] rows = Arrays.copyOf(
                unusedDrawn,
                unused.length + groups.stream().mapToInt(GroupRows::size).sum());
        int next = unused.length;
        for (int group = 0; group < weights.length; group++) {
            for (int i = 0; i < weights[group].length; i++) {
                Arrays.fill(
                        rows, next, next + weights[group][i], groups.get(group).position(i));
                next += weights[group][i];
            }
        }
        return new Observations.Rows(source.data().rows(rows), source.groupColumn(), source.preparation());
    }
}
