package org.repmodel.idmod.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.model.Moderation;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.ParameterEstimate;
import org.repmodel.api.result.SimpleSlopes;
import org.repmodel.numerics.shared.Distributions;
import org.repmodel.numerics.shared.Statistics;

/** One group's slope as a function of the moderator m: slope + interaction·m, with m taken as fixed. */
public final class ConditionalSlope {
    private static final int BAND_STEPS = 60;

    private final double slope;
    private final double interaction;
    private final double slopeVariance;
    private final double covariance;
    private final double interactionVariance;
    private final double criticalZ;

    private ConditionalSlope(Fit fit, int slopeRow, int interactionRow, double slope, double interaction) {
        this.slope = slope;
        this.interaction = interaction;
        slopeVariance = fit.covariance(slopeRow, slopeRow);
        covariance = fit.covariance(slopeRow, interactionRow);
        interactionVariance = fit.covariance(interactionRow, interactionRow);
        criticalZ = Distributions.criticalZ(fit.estimation().level());
    }

    /**
     * Returns the simple slopes and the Johnson–Neyman bounds of every group.
     *
     * @param data as they were given, before any centring
     */
    public static List<SimpleSlopes> of(Fit fit, Moderation moderation, Dataset data) {
        double centre = new Centring(moderation, fit.sample().groupColumn()).moderatorCentre(data);
        double[][] ranges = ranges(fit, moderation, data);
        int[] slopeRows = firstRows(fit.table(), moderation.slope());
        int[] interactionRows = firstRows(fit.table(), moderation.interaction());
        List<SimpleSlopes> groups = new ArrayList<>();
        for (int group = 0; group < ranges.length; group++) {
            ConditionalSlope line = new ConditionalSlope(
                    fit,
                    slopeRows[group],
                    interactionRows[group],
                    fit.parameter(moderation.slope(), group).raw().estimate(),
                    fit.parameter(moderation.interaction(), group).raw().estimate());
            ParameterEstimate mean = fit.parameter(moderation.moderatorMean(), group);
            double middle = mean.raw().estimate();
            double sd = Math.sqrt(
                    fit.parameter(moderation.moderatorVariance(), group).raw().estimate());
            double min = ranges[group][0] - centre;
            double max = ranges[group][1] - centre;
            List<SimpleSlopes.Slope> slopes =
                    List.of(line.at("-1sd", middle - sd), line.at("mean", middle), line.at("+1sd", middle + sd));
            List<SimpleSlopes.Slope> band = IntStream.rangeClosed(0, BAND_STEPS)
                    .mapToObj(step -> line.at("", min + (max - min) * step / BAND_STEPS))
                    .toList();
            groups.add(new SimpleSlopes(mean.group(), slopes, line.bounds(), min, max, band, centre));
        }
        return groups;
    }

    private static int[] firstRows(ParameterTable table, String name) {
        int[] rows = new int[table.groupCount()];
        for (int row = table.rows().size() - 1; row >= 0; row--) {
            if (table.rows().get(row).name().equals(name)) {
                rows[table.rows().get(row).group()] = row;
            }
        }
        return rows;
    }

    /** Returns each group's least and greatest value of the moderator. */
    private static double[][] ranges(Fit fit, Moderation moderation, Dataset data) {
        double[][] ranges = new double[fit.table().groupCount()][];
        Arrays.setAll(ranges, group -> new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY});
        Map<String, double[]> byValue = new HashMap<>();
        fit.table().groups().forEach(value -> byValue.put(value, ranges[byValue.size()]));
        Column groups = fit.sample().groupColumn().map(data::column).orElse(null);
        for (String name : moderation.moderators()) {
            Column column = data.column(name);
            for (int row = 0; row < data.rowCount(); row++) {
                double[] range = groups == null ? ranges[0] : byValue.get(groups.text(row));
                if (range != null && !column.isMissing(row)) {
                    range[0] = Math.min(range[0], column.number(row));
                    range[1] = Math.max(range[1], column.number(row));
                }
            }
        }
        return ranges;
    }

    private SimpleSlopes.Slope at(String name, double moderator) {
        double variance = slopeVariance + 2 * moderator * covariance + moderator * moderator * interactionVariance;
        Estimate estimate = Statistics.wald(slope + interaction * moderator, Math.sqrt(variance), criticalZ);
        return new SimpleSlopes.Slope(name, moderator, estimate);
    }

    /** The roots of (slope + interaction·m)² = z²·Var(slope + interaction·m), written as am² + 2bm + c = 0. */
    private List<Double> bounds() {
        double critical = criticalZ * criticalZ;
        double a = interaction * interaction - critical * interactionVariance;
        double b = slope * interaction - critical * covariance;
        double c = slope * slope - critical * slopeVariance;
        double q = -(b + Math.copySign(Math.sqrt(b * b - a * c), b));
        return DoubleStream.of(q / a, c / q)
                .filter(Double::isFinite)
                .sorted()
                .boxed()
                .toList();
    }
}
