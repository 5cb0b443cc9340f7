package org.repmodel.estimators.internal.inference;

import java.util.List;
import java.util.Optional;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.Deviance;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.estimation.RobustIndices;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.result.FitMeasures;
import org.repmodel.api.result.ModificationIndex;
import org.repmodel.api.result.Sample;
import org.repmodel.estimators.internal.data.Units;

/** The part of a fit that depends on how it was estimated. Its owner calls it from one thread at a time. */
public interface Assessment {
    Sample sample();

    Deviance deviance();

    FitMeasures measures();

    Optional<Moments> unrestricted(int group);

    /** Returns the warnings about the rows and about the measures. */
    List<Warning> warnings();

    /** Returns the score tests; the options give the threads and the progress. */
    default List<ModificationIndex> modificationIndices(FitOptions options) {
        return List.of();
    }

    default Optional<RobustIndices> robustIndices() {
        return Optional.empty();
    }

    /** Returns the clusters that the standard errors rest on, if the rows come in clusters. */
    default Optional<Units> clusters() {
        return Optional.empty();
    }

    default Optional<SamStages> stages() {
        return Optional.empty();
    }
}
