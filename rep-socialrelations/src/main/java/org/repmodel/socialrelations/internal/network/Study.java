package org.repmodel.socialrelations.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.option.Option;
import org.repmodel.api.shared.Names;
import org.repmodel.common.shared.CompleteRows;
import org.repmodel.common.shared.Network;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;
import org.repmodel.socialrelations.SocialRelationsRequest;
import org.repmodel.socialrelations.internal.RelationsOptions;

/**
 * The values that one fit uses: one trait's, in one group. A <b>tie</b> is a row in which a perceiver rates someone else.
 * A person's <b>own</b> variables are the self-ratings, and then the correlates.
 */
public final class Study {
    /** Fewer self-ratings than this, beyond their means, are stray rows. */
    private static final int LEAST_SELF_RATINGS = 3;

    private final Network network;
    private final Measures measures;
    private final boolean fixedMeans;
    private final Consumer<Warning> warnings;
    private final int[] rows;
    private final int[] reverse;
    private final int[] clusters;
    private final List<Covariate> covariates = new ArrayList<>();
    private final List<Standardized> ratings = new ArrayList<>();
    private final List<Standardized> predictors = new ArrayList<>();
    private final List<PersonColumn> ownColumns = new ArrayList<>();
    private final List<Standardized> own = new ArrayList<>();
    private final List<List<Integer>> selves = new ArrayList<>();

    /**
     * Reads some of the network's rows.
     *
     * @param fixedMeans whether each cluster has its own means
     */
    public Study(Network network, int[] given, Measures measures, boolean fixedMeans, Consumer<Warning> warnings) {
        this.network = network;
        this.measures = measures;
        this.fixedMeans = fixedMeans;
        this.warnings = warnings;
        List<Column> columns =
                measures.ratings().stream().map(network.data()::column).toList();
        rows = withCovariates(Arrays.stream(given)
                .filter(row -> network.perceiver(row) != network.target(row) && anyValue(columns, row))
                .toArray());
        clusters = new int[rows.length];
        Arrays.setAll(clusters, tie -> network.cluster(perceiver(tie)));
        reverse = findReverses();
        for (Column column : columns) {
            ratings.add(requireVarying(column.name(), byTie(column::number), clusters, RelationsOptions.RATINGS));
        }
        readCovariates();
        readSelves(given);
        for (String name : measures.correlates()) {
            addOwn(PersonColumn.read(network, given, name, RelationsOptions.CORRELATES), RelationsOptions.CORRELATES);
        }
    }

    /** Returns whether any of the columns has a value in a row. */
    public static boolean anyValue(List<Column> columns, int row) {
        for (Column column : columns) {
            if (!column.isMissing(row)) {
                return true;
            }
        }
        return false;
    }

    private int[] withCovariates(int[] rated) {
        if (rated.length == 0) {
            throw new InputException("Nobody rates anyone else on " + Names.list(measures.ratings())
                    + ". Check the columns of the perceiver, the target and the ratings.");
        }
        if (measures.covariates().isEmpty()) {
            return rated;
        }
        Dataset data = network.data().rows(rated);
        CompleteRows complete = CompleteRows.of(
                data, measures.covariates().stream().map(data::column).toList(), "the analysis");
        complete.warning().ifPresent(warnings);
        return Arrays.stream(complete.rows()).map(i -> rated[i]).toArray();
    }

    private int[] findReverses() {
        int[] tieOfRow = new int[network.data().rowCount()];
        Arrays.fill(tieOfRow, Network.NONE);
        for (int tie = 0; tie < rows.length; tie++) {
            tieOfRow[rows[tie]] = tie;
        }
        int[] found = new int[rows.length];
        for (int tie = 0; tie < rows.length; tie++) {
            int row = network.row(/* perceiver= */ target(tie), /* target= */ perceiver(tie));
            found[tie] = row == Network.NONE ? row : tieOfRow[row];
        }
        return found;
    }

    private double[] byTie(IntToDoubleFunction byRow) {
        double[] values = new double[rows.length];
        Arrays.setAll(values, tie -> byRow.applyAsDouble(rows[tie]));
        return values;
    }

    private Standardized standardized(double[] values, int[] clusterOf) {
        return fixedMeans
                ? Standardized.of(values, clusterOf, network.clusters())
                : Standardized.of(values, new int[values.length], 1);
    }

    private Standardized requireVarying(String name, double[] values, int[] clusterOf, Option<?> option) {
        Standardized found = standardized(values, clusterOf);
        if (found.varies()) {
            return found;
        }
        Message message = Standardized.of(values, new int[values.length], 1).varies()
                ? Message.of(
                        "Column '" + name
                                + "' has one value in each cluster, so the clusters' means absorb it. Leave it"
                                + " out, or use ",
                        RelationsOptions.CLUSTER_MEANS.set(
                                aloneInClusters().isPresent()
                                        ? SocialRelationsRequest.ClusterMeans.COMMON
                                        : SocialRelationsRequest.ClusterMeans.RANDOM),
                        ".")
                : Message.of("Column '" + name + "' is " + (found.count() == 0 ? "empty" : "constant")
                        + " in the rows that are used. Leave it out.");
        throw new InputException(message.about(option).inColumn(name));
    }

    /** Returns the role that only one person has in each cluster, as a target has among its informants. */
    public Optional<Role> aloneInClusters() {
        long count = Arrays.stream(clusters).distinct().count();
        return Stream.of(Role.TARGET, Role.PERCEIVER)
                .filter(role -> IntStream.range(0, rows.length)
                                .map(role == Role.TARGET ? this::target : this::perceiver)
                                .distinct()
                                .count()
                        == count)
                .findFirst();
    }

    private void readCovariates() {
        for (String name : measures.covariates()) {
            covariates.addAll(Covariate.of(network.data(), rows, name));
        }
        for (Covariate covariate : covariates) {
            predictors.add(requireVarying(
                    covariate.name(), byTie(row -> covariate.values()[row]), clusters, RelationsOptions.COVARIATES));
        }
        for (int r = 0; r < ratings.size() && !covariates.isEmpty(); r++) {
            requireIndependent(r);
        }
    }

    /** Refuses covariates that determine each other, or the rating, where that rating was given. */
    private void requireIndependent(int rating) {
        Standardized y = ratings.get(rating);
        int[] ties = IntStream.range(0, rows.length).filter(y::has).toArray();
        int[] clusterOf = Arrays.stream(ties).map(tie -> clusters[tie]).toArray();
        double[][] columns = Stream.concat(predictors.stream(), Stream.of(y))
                .map(x ->
                        Arrays.stream(ties).mapToDouble(tie -> x.values()[tie]).toArray())
                .map(x -> standardized(x, clusterOf))
                .map(x -> x.varies() ? x.values() : new double[ties.length])
                .toArray(double[][]::new);
        int failed = Cholesky.factor(Matrices.multiply(columns, Matrices.transpose(columns)), columns.length, 1e-9);
        String name = measures.ratings().get(rating);
        if (failed < columns.length) {
            throw new InputException(Message.of(
                            failed == covariates.size()
                                    ? "The covariates predict '" + name
                                            + "' exactly. Leave out the one that repeats it."
                                    : "Where '" + name + "' was rated, the covariate '"
                                            + covariates.get(failed).name()
                                            + "' is determined by the means and the covariates before it. Leave it out.")
                    .about(RelationsOptions.COVARIATES));
        }
    }

    private void readSelves(int[] given) {
        for (int s = 0; s < measures.scales().size(); s++) {
            Measures.Scale scale = measures.scales().get(s);
            int first = own.size();
            if (scale.metaOf().isEmpty()) {
                List<PersonColumn> diagonal = scale.ratings().stream()
                        .map(rating -> PersonColumn.diagonal(
                                network, given, measures.ratings().get(rating)))
                        .toList();
                if (measures.selves().isEmpty()) {
                    addDiagonal(scale, diagonal);
                } else {
                    for (String name : measures.selves().get(s)) {
                        addOwn(PersonColumn.read(network, given, name, RelationsOptions.SELF), RelationsOptions.SELF);
                    }
                    leaveOut(scale, diagonal, "rows-dropped", "the self-ratings have their own column.");
                }
            }
            selves.add(IntStream.range(first, own.size()).boxed().toList());
        }
    }

    private void addDiagonal(Measures.Scale scale, List<PersonColumn> diagonal) {
        List<Standardized> values = diagonal.stream()
                .map(column -> standardized(column.values(), personClusters()))
                .toList();
        if (values.stream().anyMatch(each -> each.count() - each.means() < LEAST_SELF_RATINGS)) {
            leaveOut(scale, diagonal, "rows-dropped", "they are too few to serve as self-ratings.");
        } else if (!values.stream().allMatch(Standardized::varies)) {
            leaveOut(scale, diagonal, "suspect-diagonal", "they do not vary, so they cannot be self-ratings.");
        } else {
            ownColumns.addAll(diagonal);
            own.addAll(values);
        }
    }

    private void leaveOut(Measures.Scale scale, List<PersonColumn> diagonal, String code, String reason) {
        int count = diagonal.stream().mapToInt(PersonColumn::count).max().orElse(0);
        if (count > 0) {
            warnings.accept(new Warning(
                    code,
                    "In " + Names.count(count, "row") + ", the perceiver is the target. Such ratings of '"
                            + scale.name() + "' were left out, as " + reason));
        }
    }

    private void addOwn(PersonColumn column, Option<?> option) {
        ownColumns.add(column);
        own.add(requireVarying(column.column(), column.values(), personClusters(), option));
    }

    private int[] personClusters() {
        return IntStream.range(0, network.people()).map(network::cluster).toArray();
    }

    public Network network() {
        return network;
    }

    public Measures measures() {
        return measures;
    }

    public int ties() {
        return rows.length;
    }

    /** Returns a tie's row in the data. */
    public int row(int tie) {
        return rows[tie];
    }

    public int perceiver(int tie) {
        return network.perceiver(rows[tie]);
    }

    public int target(int tie) {
        return network.target(rows[tie]);
    }

    public int person(Role role, int tie) {
        return role.person(network, rows[tie]);
    }

    public int cluster(int tie) {
        return clusters[tie];
    }

    /** Returns the tie in which the target rates the perceiver, or {@link Network#NONE}. */
    public int reverse(int tie) {
        return reverse[tie];
    }

    /** Returns each rating, by tie. */
    public List<Standardized> ratings() {
        return ratings;
    }

    public List<Covariate> covariates() {
        return covariates;
    }

    /** Returns each covariate, by tie. */
    public List<Standardized> predictors() {
        return predictors;
    }

    public List<PersonColumn> ownColumns() {
        return ownColumns;
    }

    /** Returns each own variable, by person. */
    public List<Standardized> own() {
        return own;
    }

    /** Returns the positions of a scale's self-ratings among the own variables. */
    public List<Integer> selves(int scale) {
        return selves.get(scale);
    }
}
