package org.example.plugins;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.descriptive.MultivariateSummaryStatistics;
import org.repmodel.api.Setting;
import org.repmodel.api.estimation.Estimates;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.Problem;

/** Fits the model to completed copies of the data, and pools the fits by Rubin's rules. */
public final class ImputationEstimator implements Estimator {
    private static final Setting<Integer> IMPUTATIONS = Setting.integer("imputations", 20, 2, "The number of copies.");

    public String id() {
        return "mi";
    }

    public String description() {
        return "multiple imputation";
    }

    public List<Setting<?>> settings() {
        return List.of(IMPUTATIONS);
    }

    public boolean keepsIncompleteRows() {
        return true;
    }

    public Fit fit(FitRequest request) {
        return request.engine().estimate(this, request, ImputationEstimator::pool);
    }

    /** The covariance is the mean of those within the m fits, plus 1 + 1/m times that between them. */
    private static Estimates pool(Problem problem) {
        int m = problem.options().get(IMPUTATIONS);
        Random random = new Random(problem.options().seed());
        var fits = new MultivariateSummaryStatistics(problem.parameters().size(), true);
        RealMatrix within = MatrixUtils.createRealMatrix(fits.getDimension(), fits.getDimension());
        for (int copy = 0; copy < m; copy++) {
            var groups = IntStream.range(0, problem.table().groupCount()).mapToObj(g -> impute(problem, g, random));
            Estimates fit = problem.solveWith("ml", groups.toList());
            fits.addValue(fit.values());
            double[][] each = fit.covariance().orElse(within.getData()); // zero in a resample, which asks for none
            within = within.add(MatrixUtils.createRealMatrix(each).scalarMultiply(1.0 / m));
        }
        RealMatrix total = within.add(fits.getCovariance().scalarMultiply(1 + 1.0 / m));
        return Estimates.of(fits.getMean()).withCovariance(total.getData());
    }

    /** Draws the moments by resampling the completed rows, then each gap given the rest of its row, and repeats. */
    private static double[][] impute(Problem problem, int group, Random random) {
        double[][] given = problem.rows(group);
        double[][] rows = problem.rows(group);
        List<Double> means = problem.unrestricted(group).means();
        Arrays.stream(rows).forEach(row -> Arrays.setAll(row, j -> Double.isNaN(row[j]) ? means.get(j) : row[j]));
        for (int cycle = 0; cycle < 20; cycle++) {
            var drawn = new MultivariateSummaryStatistics(means.size(), true);
            random.ints(rows.length, 0, rows.length).forEach(i -> drawn.addValue(rows[i]));
            RealMatrix k = MatrixUtils.inverse(drawn.getCovariance());
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < means.size(); j++) {
                    if (Double.isNaN(given[i][j])) {
                        double pull = k.operate(rows[i])[j] - k.operate(drawn.getMean())[j];
                        rows[i][j] += random.nextGaussian() / Math.sqrt(k.getEntry(j, j)) - pull / k.getEntry(j, j);
                    }
                }
            }
        }
        return rows;
    }
}
