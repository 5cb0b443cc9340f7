package org.repmodel.api.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.Matrix;
import org.repmodel.api.estimation.Moments;

/**
 * One group's unrestricted moments less those that a fit implies.
 *
 * @param standardized the covariance residuals over the unrestricted SDs, which SRMR summarises
 * @param means in the order of the matrices; none if means are not modelled
 */
public record Residuals(Optional<String> group, Matrix covariances, Matrix standardized, List<Double> means) {
    public Residuals {
        means = List.copyOf(means);
    }

    /** Returns the residuals of each group whose unrestricted moments the data determine. */
    public static List<Residuals> of(Fit fit) {
        return IntStream.range(0, fit.table().groupCount())
                .mapToObj(group -> fit.unrestricted(group).map(sample -> of(fit, group, sample)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Residuals of(Fit fit, int group, Moments sample) {
        Moments implied = fit.implied(group);
        Matrix observed = sample.covariances();
        int count = sample.variables().size();
        double[][] raw = new double[count][count];
        double[][] scaled = new double[count][count];
        List<Double> means = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                raw[i][j] = observed.get(i, j) - implied.covariances().get(i, j);
                scaled[i][j] = raw[i][j] / Math.sqrt(observed.get(i, i) * observed.get(j, j));
            }
            means.add(sample.means().get(i) - implied.means().get(i));
        }
        return new Residuals(
                fit.table().groups().stream().skip(group).findFirst(),
                Matrix.square(sample.variables(), raw),
                Matrix.square(sample.variables(), scaled),
                fit.table().hasMeans() ? means : List.of());
    }
}
