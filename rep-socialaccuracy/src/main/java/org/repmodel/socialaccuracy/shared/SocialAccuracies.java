package org.repmodel.socialaccuracy.shared;

import java.util.List;
import java.util.function.BiFunction;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.result.Provenance;
import org.repmodel.socialaccuracy.SocialAccuracy;
import org.repmodel.socialaccuracy.SocialAccuracyRequest;
import org.repmodel.socialaccuracy.internal.FittedAnalysis;
import org.repmodel.socialaccuracy.internal.Options;

/** Runs a social accuracy analysis. */
public final class SocialAccuracies {
    private SocialAccuracies() {}

    /**
     * Returns the analysis.
     *
     * @param check gives the warnings about the numeric columns that are used, such as for missing-value codes
     * @throws InputException if the request or the data cannot support it
     */
    public static SocialAccuracy analyse(
            Dataset data, SocialAccuracyRequest request, BiFunction<Dataset, List<String>, List<Warning>> check) {
        return FittedAnalysis.of(data, request, check);
    }

    /** Returns the request that a result's provenance records. */
    public static SocialAccuracyRequest request(Provenance provenance) {
        return Options.read(provenance.options());
    }
}
