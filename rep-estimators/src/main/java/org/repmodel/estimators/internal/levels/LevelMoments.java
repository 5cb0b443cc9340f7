package org.repmodel.estimators.internal.levels;

import java.util.Arrays;
import org.repmodel.numerics.shared.Matrices;

/** How the covariances within and between clusters are estimated, for local SAM to map. */
public enum LevelMoments {
    /** By maximum likelihood, under no model. */
    H1,
    /** The pooled covariances within clusters, S_PW, and the unbiased (S_B − S_PW)/s. */
    ANOVA,
    /** S_PW, and the covariances of the clusters' means less S_PW/s. */
    MEAN;

    /** Returns φ from the sums of squares of complete clusters, with s = (N² − Σnⱼ²)/(N(J − 1)). */
    public double[] ofCompleteRows(ClusterSample sample) {
        MomentLayout layout = sample.layout();
        int width = layout.width();
        double rows = sample.rows();
        double clusters = sample.clusters();
        double[] grand = new double[width];
        double squares = 0;
        for (Cluster cluster : sample.moments().clusters()) {
            Matrices.addScaled(grand, cluster.rows().length / rows, cluster.means(), width);
            squares += Math.pow(cluster.rows().length, 2);
        }
        double s = (rows * rows - squares) / (rows * (clusters - 1));
        double[][] within = new double[width][width];
        double[][] between = new double[width][width];
        for (Cluster cluster : sample.moments().clusters()) {
            double[] means = cluster.means();
            double[] deviation = new double[width];
            for (double[] row : cluster.rows()) {
                Arrays.setAll(deviation, i -> layout.has(1, i) ? row[i] - means[i] : 0);
                ClusterDensity.addOuter(within, 1 / (rows - clusters), deviation, deviation);
            }
            Matrices.addScaled(means, -1, grand, width);
            ClusterDensity.addOuter(
                    between, this == MEAN ? 1 / clusters : cluster.rows().length / (clusters - 1) / s, means, means);
        }
        ClusterDensity.add(between, -1 / s, within);
        double[] moments = Arrays.copyOf(grand, layout.size());
        layout.pack(within, 1, moments);
        layout.pack(between, 2, moments);
        return moments;
    }
}
