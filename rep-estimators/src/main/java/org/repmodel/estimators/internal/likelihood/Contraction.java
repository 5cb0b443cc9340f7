package org.repmodel.estimators.internal.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.estimation.Accelerator;

/**
 * Adds G<sub>uy</sub>Z<sub>vx</sub> + G<sub>ux</sub>Z<sub>vy</sub> + G<sub>vy</sub>Z<sub>ux</sub> +
 * G<sub>vx</sub>Z<sub>uy</sub> for every two terms (u, v) and (x, y) to a matrix H, such that H + H′ is the result.
 *
 * <p>A sparse model visits its pairs of terms for each pattern. Where most pairs of basis vectors have a term, it is
 * quicker to sum vech(G)vech(Z)′ over the patterns as one matrix product, and to visit the pairs of terms once.
 */
final class Contraction {
    /** A pair of terms costs about as much as a dozen vectorised multiplications. */
    private static final double MOST_ENTRIES_PER_TERM = 2.5;

    private static final int LEAST_PATTERNS = 6;

    /** A term as seen from one of its two vectors. */
    private record End(int other, int local, double weight) {}

    private final Directions.Term[] terms;
    private final double[][] half;
    private final End[][] ends;

    /** Where entry (u, v) is in a vech, and the u and v of each place. */
    private final int[][] places;

    private final int[] rowOf;
    private final int[] columnOf;
    private final @Nullable OuterProducts products;

    Contraction(Directions directions, int patterns, Optional<Accelerator> accelerator, double[][] half) {
        terms = directions.terms();
        this.half = half;
        int vectors = directions.basis().length;
        boolean dense = patterns >= LEAST_PATTERNS
                && terms.length > 0
                && vectors * (vectors + 1) / 2.0 <= MOST_ENTRIES_PER_TERM * terms.length;
        int size = dense ? vectors : 0;
        ends = new End[size][];
        places = new int[size][size];
        rowOf = new int[size * (size + 1) / 2];
        columnOf = new int[rowOf.length];
        int place = 0;
        for (int u = 0; u < size; u++) {
            ends[u] = endsAt(terms, u);
            for (int v = 0; v <= u; v++) {
                places[u][v] = place;
                places[v][u] = place;
                rowOf[place] = u;
                columnOf[place++] = v;
            }
        }
        products = dense ? new OuterProducts(rowOf.length, patterns, accelerator, this::addRow) : null;
    }

    private static End[] endsAt(Directions.Term[] terms, int vector) {
        List<End> found = new ArrayList<>();
        for (Directions.Term term : terms) {
            if (term.u() == vector) {
                found.add(new End(term.v(), term.local(), term.weight()));
            }
            if (term.v() == vector) {
                found.add(new End(term.u(), term.local(), term.weight()));
            }
        }
        return found.toArray(new End[0]);
    }

    /** Adds one pattern's share, which may wait for {@link #flush}. */
    void addPattern(double[][] g, double[][] z, double scale) {
        if (products == null) {
            add(g, z, scale);
            return;
        }
        double[] left = products.left();
        double[] right = products.right();
        for (int place = 0; place < left.length; place++) {
            left[place] = scale * g[rowOf[place]][columnOf[place]];
            right[place] = z[rowOf[place]][columnOf[place]];
        }
        products.add();
    }

    void flush() {
        if (products != null) {
            products.flush();
        }
    }

    /** Adds one G and Z at once. */
    void add(double[][] g, double[][] z, double scale) {
        for (int a = 0; a < terms.length; a++) {
            Directions.Term term = terms[a];
            double[] gu = g[term.u()];
            double[] gv = g[term.v()];
            double[] zu = z[term.u()];
            double[] zv = z[term.v()];
            double[] target = half[term.local()];
            double weight = scale * term.weight();
            for (int b = 0; b <= a; b++) {
                Directions.Term other = terms[b];
                int x = other.u();
                int y = other.v();
                double sum = gu[y] * zv[x] + gu[x] * zv[y] + gv[y] * zu[x] + gv[x] * zu[y];
                target[other.local()] += (a == b ? 0.5 : 1) * weight * other.weight() * sum;
            }
        }
    }

    /** Takes ΣG<sub>uy</sub>·vech(Z) to every term at u with every term at y. H′ supplies the same for (y, u). */
    private void addRow(double[] sums, int place) {
        double share = rowOf[place] == columnOf[place] ? 0.5 : 1;
        for (End first : ends[rowOf[place]]) {
            double[] target = half[first.local()];
            int[] placeWith = places[first.other()];
            double weight = share * first.weight();
            for (End second : ends[columnOf[place]]) {
                target[second.local()] += weight * second.weight() * sums[placeWith[second.other()]];
            }
        }
    }
}
