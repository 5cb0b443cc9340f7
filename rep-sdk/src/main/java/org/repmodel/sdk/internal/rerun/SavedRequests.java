package org.repmodel.sdk.internal.rerun;

import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.meta.MetaAnalysisRequest;
import org.repmodel.api.meta.Transform;
import org.repmodel.api.meta.TssemRequest;
import org.repmodel.api.profile.ProfileRequest;

/** Makes the requests of the meta-analyses and the profile analysis from their saved options. */
final class SavedRequests {
    private static final String BETWEEN = "; ";

    private SavedRequests() {}

    static MetaAnalysisRequest metaAnalysis(SavedOptions saved) {
        MetaAnalysisRequest request = effects(saved)
                .withTrimFill(saved.flag("trim-fill"))
                .withAggregate(saved.flag("aggregate"))
                .withLevel(saved.number("level"));
        request = saved.choice("estimator", MetaAnalysisRequest.Likelihood.class)
                .map(request::withEstimator)
                .orElse(request);
        request = saved.choice("se", StandardErrors.class)
                .map(request::withStandardErrors)
                .orElse(request);
        request = saved.choice("transform", Transform.class)
                .map(request::withTransform)
                .orElse(request);
        request = saved.find("label").map(request::withLabel).orElse(request);
        for (String model : SavedOptions.split(saved.find("moderator").orElse(""), BETWEEN)) {
            // An equals sign between backticks is part of a column's name.
            String[] named = model.split("=", 2);
            request = named.length == 1 || named[0].contains("`")
                    ? request.withModerator(model)
                    : request.withModerator(named[0], named[1]);
        }
        for (String reference : SavedOptions.split(saved.find("reference").orElse(""), BETWEEN)) {
            String[] pair = reference.split("=", 2);
            request = request.withReference(pair[0], pair[pair.length - 1]);
        }
        return request;
    }

    private static MetaAnalysisRequest effects(SavedOptions saved) {
        String effect = saved.text("effect");
        String cluster = saved.text("cluster");
        return saved.find("std-error")
                .map(column -> MetaAnalysisRequest.ofStandardErrors(effect, column, cluster))
                .or(() -> saved.find("sample-size")
                        .map(column -> MetaAnalysisRequest.ofCorrelations(effect, column, cluster)))
                .orElseGet(() -> MetaAnalysisRequest.ofVariances(effect, saved.text("variance"), cluster));
    }

    static TssemRequest tssem(SavedOptions saved) {
        return saved.find("syntax")
                .map(TssemRequest::of)
                .orElseGet(TssemRequest::poolOnly)
                .withFixed(saved.flag("fixed"))
                .withLevel(saved.number("level"));
    }

    static ProfileRequest profile(SavedOptions saved) {
        return ProfileRequest.of(saved.text("formula"), saved.text("moderator"))
                .withK(saved.number("k"))
                .withOmitMissing(saved.flag("omit-missing"))
                .withLevel(saved.number("level"));
    }
}
