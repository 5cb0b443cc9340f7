package org.repmodel.socialrelations.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.repmodel.numerics.shared.crossed.Eigen;
import org.repmodel.numerics.shared.crossed.ParameterMatrix;
import org.repmodel.numerics.shared.crossed.VarianceSearch;
import org.repmodel.socialrelations.internal.network.Role;
import org.repmodel.socialrelations.internal.network.Study;

/** The variances and covariances that a study can show, and their positions. All others are left out, and so are 0. */
final class Parameters {
    /** Cases that are fewer than this share of those that could be are exceptions to the design. */
    private static final double RARE = 0.2;

    /** A bounded variance below this, in standardized units, is 0. */
    private static final double AT_BOUND = 1e-7;

    /** The covariance matrix of a person's variables, in the order of {@link Evidence}. */
    final ParameterMatrix person;

    /** W and B. */
    final ParameterMatrix within;

    final ParameterMatrix between;

    /** The covariance matrix of the clusters' effects, which is empty unless they are random. */
    final ParameterMatrix cluster;

    final List<String> names = new ArrayList<>();

    private final Study study;
    private final int least;

    /**
     * Chooses the parameters.
     *
     * @param least how many cases it takes to estimate one that only exceptions to the design bear on
     */
    Parameters(Study study, Evidence evidence, boolean randomClusters, int least) {
        this.study = study;
        this.least = least;
        int ratings = study.ratings().size();
        within = matrix(
                ratings,
                (r, s) -> shows(evidence.together(r, s), Math.min(evidence.together(r, r), evidence.together(s, s))),
                r -> rating(r, "relationship"),
                r -> rating(r, "relationship"));
        between = matrix(
                ratings,
                (r, s) ->
                        shows(evidence.mutual(r, s) / 2.0, Math.min(evidence.together(r, r), evidence.together(s, s))),
                r -> rating(r, "relationship"),
                r -> rating(r, "reverse"));
        boolean[] varies = new boolean[evidence.variables()];
        for (int a = 0; a < varies.length; a++) {
            int all = a < 2 * ratings ? evidence.together(a % ratings, a % ratings) : 0;
            varies[a] = a >= 2 * ratings || shows(all - evidence.people(a, a), all);
        }
        person = matrix(
                varies.length,
                (a, b) -> varies[a]
                        && varies[b]
                        && shows(evidence.people(a, b), Math.min(evidence.people(a, a), evidence.people(b, b))),
                this::personVariable,
                this::personVariable);
        cluster = matrix(
                randomClusters ? ratings : 0, (r, s) -> true, r -> rating(r, "cluster"), r -> rating(r, "cluster"));
    }

    @FunctionalInterface
    private interface Entries {
        boolean has(int row, int column);
    }

    private boolean shows(double cases, int possible) {
        return cases > 0 && (cases >= least || cases >= RARE * possible);
    }

    private ParameterMatrix matrix(int size, Entries entries, IntFunction<String> left, IntFunction<String> right) {
        int[][] positions = new int[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = a; b < size; b++) {
                boolean present = entries.has(a, b);
                positions[a][b] = present ? names.size() : ParameterMatrix.ZERO;
                positions[b][a] = positions[a][b];
                if (present) {
                    names.add(left.apply(a) + " ~~ " + right.apply(b));
                }
            }
        }
        return new ParameterMatrix(positions);
    }

    private String rating(int rating, String component) {
        return study.measures().ratings().get(rating) + "@" + component;
    }

    private String personVariable(int variable) {
        int ratings = study.ratings().size();
        return variable < 2 * ratings
                ? rating(variable % ratings, (variable < ratings ? Role.PERCEIVER : Role.TARGET).word())
                : study.ownColumns().get(variable - 2 * ratings).column();
    }

    int size() {
        return names.size();
    }

    /** Returns whether two of a person's variables have a covariance, or one a variance. */
    boolean has(int first, int second) {
        return person.positions()[first][second] != ParameterMatrix.ZERO;
    }

    /** Returns [[W, B], [B, W]], the covariance matrix of a pair's relationship effects. */
    ParameterMatrix pair() {
        int size = within.size();
        int[][] positions = new int[2 * size][2 * size];
        for (int a = 0; a < positions.length; a++) {
            for (int b = 0; b < positions.length; b++) {
                positions[a][b] = (a / size == b / size ? within : between).positions()[a % size][b % size];
            }
        }
        return new ParameterMatrix(positions);
    }

    /** Returns where the search may go: only the clusters' matrix, whose parameters are the last, is bounded. */
    VarianceSearch.Space space() {
        return new VarianceSearch.Space(
                IntStream.range(0, size() - cluster.parameters().length).toArray(),
                cluster.size() == 0 ? List.of() : List.of(cluster));
    }

    /**
     * Returns the same with the people's matrix semi-definite too. That takes blocks of variables within which every
     * covariance is estimated, and between which none is.
     */
    Optional<VarianceSearch.Space> boundedSpace() {
        List<ParameterMatrix> blocks = new ArrayList<>(space().semiDefinite());
        for (int a = 0; a < person.size(); a++) {
            int[] block = partners(a);
            if (Arrays.stream(block).anyMatch(b -> !Arrays.equals(partners(b), block))) {
                return Optional.empty();
            }
            if (block.length > 0 && block[0] == a) {
                blocks.add(person.select(block));
            }
        }
        int[] ofPairs = IntStream.concat(Arrays.stream(within.parameters()), Arrays.stream(between.parameters()))
                .toArray();
        return Optional.of(new VarianceSearch.Space(ofPairs, blocks));
    }

    private int[] partners(int variable) {
        return IntStream.range(0, person.size())
                .filter(other -> has(variable, other))
                .toArray();
    }

    /** Returns the values with exact zeros for each of the people's effects whose variance a search has taken to its bound. */
    double[] withZerosAtBounds(double[] values) {
        double[][] matrix = person.at(values);
        for (int a = 0; a < matrix.length; a++) {
            if (matrix[a][a] < AT_BOUND) {
                for (int b = 0; b < matrix.length; b++) {
                    matrix[a][b] = 0;
                    matrix[b][a] = 0;
                }
            }
        }
        double[] exact = values.clone();
        person.store(matrix, exact);
        return exact;
    }

    /** Returns whether a semi-definite matrix is singular at these values. */
    static boolean isAtBound(ParameterMatrix matrix, double[] values) {
        return matrix.size() > 0 && Eigen.of(matrix.at(values)).values()[matrix.size() - 1] < AT_BOUND;
    }
}
