package org.repmodel.socialaccuracy;

import java.util.List;
import java.util.Optional;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.Matrix;
import org.repmodel.api.result.Result;
import org.repmodel.api.shared.Names;

/**
 * Agreement on what each target is like across items, split into knowing the average person (normative) and knowing how
 * this target differs (distinctive); Biesanz (2010). RepModel implements it, and may add methods.
 *
 * @since 1.1
 */
public interface SocialAccuracy extends Result {
    SocialAccuracyRequest request();

    /** Returns the items that were used. */
    List<String> items();

    /** Returns the items' covariates, centred: a row for each item, and a column for each covariate. */
    Matrix covariates();

    /** Returns the groups in order, or none. */
    List<String> groups();

    /** Returns those of {@code hc}, {@code ha}, {@code da}, {@code p1ma} and {@code p2ma} that the roles allow. */
    List<AgreementModel> models();

    /**
     * Returns the model of P1's and P2's ratings together, if there are self-reports too. A term such as
     * {@code distinctive:p2} is hearsay accuracy less direct accuracy.
     */
    Optional<AgreementModel> hearsayAgainstDirect();

    /**
     * Returns the model of this name.
     *
     * @throws InputException if there is none
     */
    default AgreementModel model(String name) {
        List<String> names = models().stream().map(AgreementModel::name).toList();
        if (!names.contains(name)) {
            throw Names.unknown("model", name, names);
        }
        return models().get(names.indexOf(name));
    }
}
