/** An application on the module path, with an estimator of its own. */
module org.example.modular {
    requires org.repmodel.report;
    requires org.repmodel.sdk;

    provides org.repmodel.api.estimation.Estimator with
            org.example.modular.ListwiseEstimator;
}
