package org.repmodel.sdk.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Engine;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.Observations;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Moderation;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.model.Structure;
import org.repmodel.api.result.ModelDescription;
import org.repmodel.groupmod.shared.Equality;
import org.repmodel.groupmod.shared.MultiGroupTable;
import org.repmodel.idmod.shared.Centring;

/** Fits a reputation model's table, and its relatives, to one data set. It serves one analysis. */
public final class ModelFitter {
    private final Engine engine;
    private final ModelDescription description;
    private final FitOptions options;
    private final Observations.Rows rows;
    private boolean robust;

    /** Creates the fitter for data whose columns have exactly the design's names. */
    public ModelFitter(Engine engine, ModelDescription description, FitOptions options, Dataset data) {
        this.engine = engine;
        this.description = description;
        this.options = withDefaults(options, description.design());
        Optional<String> group = description.design().grouping().column();
        Optional<UnaryOperator<Dataset>> centring =
                description.model().moderation().filter(Moderation::derived).map(parts -> new Centring(parts, group));
        rows = new Observations.Rows(data, group, centring);
    }

    private static FitOptions withDefaults(FitOptions options, Design design) {
        FitOptions chosen = options.estimator().isPresent() ? options : options.withEstimator("fiml");
        return design.structure() == Structure.LEGACY ? chosen.withFisherZ(false) : chosen;
    }

    public Fit fit() {
        Fit fit = engine.fit(description.table(), rows, options);
        robust = fit.estimation().standardErrors() == StandardErrors.ROBUST;
        return fit;
    }

    /** Fits the model with every parameter free in every group. */
    public Fit fitFreeGroups() {
        return engine.fit(inFreeGroups(description.model().table()), rows, options);
    }

    /**
     * Fits another table freely in each group, for its χ² alone. That needs standard errors only if the model's own are
     * robust, to be scaled likewise.
     */
    Fit fitForTest(ParameterTable table) {
        return engine.fit(
                inFreeGroups(table), rows, robust ? options : options.withStandardErrors(StandardErrors.NONE));
    }

    private ParameterTable inFreeGroups(ParameterTable table) {
        return MultiGroupTable.of(table, description.table().groups(), Equality.NONE, true);
    }
}
