/** The estimation engine and the estimators. */
@SuppressWarnings({"module", "requires-automatic", "exports"})
module org.repmodel.estimators {
    requires commons.math3;
    requires org.apache.commons.rng.api;
    requires org.repmodel.api;
    requires org.repmodel.common;
    requires org.repmodel.numerics;

    exports org.repmodel.estimators.shared to
            org.repmodel.sdk;
    exports org.repmodel.estimators.shared.model to
            org.repmodel.sdk;

    provides org.repmodel.api.estimation.Estimator with
            org.repmodel.estimators.internal.MlEstimator,
            org.repmodel.estimators.internal.FimlEstimator,
            org.repmodel.estimators.internal.sam.SamEstimator,
            org.repmodel.estimators.internal.WlsEstimator,
            org.repmodel.estimators.internal.MlrEstimator,
            org.repmodel.estimators.internal.MlmEstimator;
}
