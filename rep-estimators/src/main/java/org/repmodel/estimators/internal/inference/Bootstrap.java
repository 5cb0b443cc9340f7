package org.repmodel.estimators.internal.inference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.EstimationException;
import org.repmodel.api.RepException;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Dual;
import org.repmodel.numerics.shared.Draws;

/** The nonparametric bootstrap. It keeps each draw's distinct estimates, and never its rows. */
public final class Bootstrap implements Uncertainty {
    /** Quantities are computed for all draws in passes of at most this many numbers. */
    private static final int PASS_SIZE = 4_000_000;

    /** A thread holds a batch of draws at a time, whose weights and moments are at most this many numbers. */
    private static final int BATCH_SIZE = 8_000_000;

    private static final int MOST_DRAWS_IN_BATCH = 64;

    /** Estimates the model again. One serves one thread. */
    @FunctionalInterface
    public interface Refit {
        /** Returns the value of every row; a draw fails by returning null, or with a {@link RepException}. */
        double @Nullable [] rowValues(Resample resample);

        /** Announces the next draws, so that they can share work. */
        default void expect(List<Resample> coming) {}
    }

    private final CompiledModel model;
    private final int[] columnOfRow;
    private final List<double[]> draws;
    private final int failed;
    private final Spread[] spreads;

    private Bootstrap(CompiledModel model, int[] columnOfRow, List<double[]> draws, FitOptions options) {
        this.model = model;
        this.columnOfRow = columnOfRow;
        this.draws = draws;
        failed = options.draws() - draws.size();
        Quantities quantities = new Quantities(model);
        spreads = new Spread[2 * quantities.count()];
        int perPass = Math.max(1, PASS_SIZE / draws.size());
        for (int first = 0; first < spreads.length; first += perPass) {
            summarise(quantities, first, Math.min(perPass, spreads.length - first), options.level());
        }
    }

    /**
     * Runs the draws.
     *
     * @throws EstimationException if most of them fail
     */
    public static Bootstrap run(ObservedData data, FitOptions options, Supplier<Refit> refits) {
        int[] columnOfRow = distinctColumns(data.model().table());
        int width = Arrays.stream(columnOfRow).max().orElse(0) + 1;
        double[][] results = new double[options.draws()][];
        int size = batchSize(data);
        Draws.run(options.draws(), size, "Bootstrap", options, () -> {
            List<Resample> batch =
                    Stream.generate(() -> new Resample(data)).limit(size).toList();
            Refit refit = refits.get();
            return draw -> {
                if (draw % size == 0) {
                    for (int ahead = 0; ahead < size; ahead++) {
                        batch.get(ahead).draw(Draws.random(options.seed(), draw + ahead));
                    }
                    refit.expect(batch);
                }
                double[] values = attempt(refit, batch.get(draw % size));
                if (values != null) {
                    results[draw] = new double[width];
                    for (int row = 0; row < values.length; row++) {
                        results[draw][columnOfRow[row]] = values[row];
                    }
                }
            };
        });
        List<double[]> draws = Arrays.stream(results).filter(Objects::nonNull).toList();
        if (draws.size() < 2 || 2 * draws.size() < results.length) {
            throw new EstimationException(
                    (results.length - draws.size()) + " of " + results.length + " bootstrap draws did not converge or"
                            + " were not identified, so the rest cannot stand for them. Use more rows, a simpler model"
                            + " or --se robust.",
                    List.of());
        }
        return new Bootstrap(data.model(), columnOfRow, draws, options);
    }

    /** Returns the number of draws that a thread takes at a time. It depends on the data alone. */
    public static int batchSize(ObservedData data) {
        long rows = data.source("Bootstrap standard errors").data().rowCount();
        long numbers = rows;
        for (PatternMoments group : data.moments()) {
            numbers += (long) group.patterns().count() * group.width() * group.width();
        }
        return (int) Math.max(1, Math.min(MOST_DRAWS_IN_BATCH, BATCH_SIZE / numbers));
    }

    /** Returns the refit that works for any estimator: the request's own, on the drawn rows. */
    public static Refit byRefitting(Estimator estimator, FitRequest request) {
        FitOptions options = request.options().withStandardErrors(StandardErrors.NONE);
        return resample ->
                estimator
                        .fit(new FitRequest(request.table(), resample.observations(), options, request.engine()))
                        .parameters()
                        .stream()
                        .limit(request.table().rows().size())
                        .mapToDouble(row -> row.raw().estimate())
                        .toArray();
    }

    private static double @Nullable [] attempt(Refit refit, Resample resample) {
        try {
            return refit.rowValues(resample);
        } catch (RepException unsupported) {
            return null;
        }
    }

    private static int[] distinctColumns(ParameterTable table) {
        Map<String, Integer> columns = new HashMap<>();
        int[] columnOfRow = new int[table.rows().size()];
        int next = 0;
        for (int row = 0; row < columnOfRow.length; row++) {
            String label = table.rows().get(row).label();
            Integer earlier = label.isEmpty() ? null : columns.putIfAbsent(label, next);
            columnOfRow[row] = earlier == null ? next++ : earlier;
        }
        return columnOfRow;
    }

    private void summarise(Quantities quantities, int first, int count, double level) {
        double[][] samples = new double[count][draws.size()];
        Dual[] rows = new Dual[model.rowCount()];
        for (int draw = 0; draw < draws.size(); draw++) {
            double[] values = draws.get(draw);
            Arrays.setAll(rows, row -> Dual.constant(values[columnOfRow[row]]));
            quantities.set(rows);
            for (int k = 0; k < count; k++) {
                int position = (first + k) / 2;
                samples[k][draw] =
                        ((first + k) % 2 == 0 ? quantities.raw(position) : quantities.standardized(position)).value();
            }
        }
        for (int k = 0; k < count; k++) {
            spreads[first + k] = spread(samples[k], level);
        }
    }

    /** Draws in which a quantity is undefined, as after a negative variance, are left out unless they are most. */
    private static Spread spread(double[] sample, double level) {
        double[] defined = Arrays.stream(sample).filter(Double::isFinite).toArray();
        if (defined.length < 2 || 2 * defined.length < sample.length) {
            return new Spread(Double.NaN, Double.NaN, Double.NaN);
        }
        double se = Math.sqrt(covariance(defined, defined));
        // Commons Math's default is the (n + 1)p-th order statistic, interpolated, found without a full sort.
        Percentile percentile = new Percentile();
        percentile.setData(defined);
        return se == 0
                ? new Spread(0, defined[0], defined[0])
                : new Spread(se, percentile.evaluate(50 * (1 - level)), percentile.evaluate(50 * (1 + level)));
    }

    /** Sums about the first values, which makes a constant's variance exactly 0. */
    private static double covariance(double[] a, double[] b) {
        double sumA = 0;
        double sumB = 0;
        double products = 0;
        for (int i = 0; i < a.length; i++) {
            sumA += a[i] - a[0];
            sumB += b[i] - b[0];
            products += (a[i] - a[0]) * (b[i] - b[0]);
        }
        return (products - sumA * sumB / a.length) / (a.length - 1);
    }

    @Override
    public double covariance(int firstRow, Dual first, int secondRow, Dual second) {
        return covariance(column(firstRow), column(secondRow));
    }

    private double[] column(int row) {
        return draws.stream().mapToDouble(values -> values[columnOfRow[row]]).toArray();
    }

    @Override
    public Spread spread(int position, boolean standardized, Dual quantity) {
        return spreads[2 * position + (standardized ? 1 : 0)];
    }

    @Override
    public int failedDraws() {
        return failed;
    }
}
