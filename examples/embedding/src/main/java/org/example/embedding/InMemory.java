package org.example.embedding;

import java.util.Map;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.model.Design;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.Estimate;
import org.repmodel.sdk.Rep;

/** Fits a model to ratings that the program already holds. */
public final class InMemory {
    private InMemory() {}

    static Analysis analyse(Rep rep) {
        Dataset data = Dataset.ofColumns(Map.of(
                "met", new double[] {4, 2, 5, 3, 1, 4, 2, 3},
                "heard", new double[] {3, 2, 5, 4, 2, 3, 1, 4}));
        return rep.fit(data, Design.builder().p1("met").p2("heard").build());
    }

    public static void main(String[] args) {
        Analysis analysis = analyse(Rep.create());
        Estimate consensus = analysis.effect("hc").standardized();
        System.out.printf("r = %.2f [%.2f, %.2f]%n", consensus.estimate(), consensus.lower(), consensus.upper());
        analysis.warnings().forEach(warning -> System.out.println(warning.message()));
    }
}
