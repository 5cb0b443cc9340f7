package org.repmodel.estimators.internal.likelihood;

import java.util.BitSet;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Entry;

/** A factor that no loading scales fits as well reversed. This turns it so that its first loading is positive. */
public final class FactorSigns {
    private FactorSigns() {}

    /** Returns θ with such factors turned, where the constraints allow it and no starting value says otherwise. */
    public static double[] positive(CompiledModel model, double[] theta) {
        if (model.table().latent().isEmpty()) {
            return theta;
        }
        double[] values = new double[model.rowCount()];
        model.fill(theta, values);
        // A factor that is measured by others has the sign that they end with, so the turns are made until none is
        // left.
        boolean turned = true;
        for (int round = 0; turned && round < model.table().latent().size(); round++) {
            turned = false;
            for (int group = 0; group < model.groupCount(); group++) {
                BitSet seen = new BitSet();
                for (Entry entry : model.entries(group)) {
                    Parameter row = model.table().rows().get(entry.row());
                    if (row.operator() != Operator.LOADING || seen.get(entry.from())) {
                        continue;
                    }
                    seen.set(entry.from());
                    if (row.isFree() && Double.isNaN(row.value()) && values[entry.row()] < 0) {
                        // Loadings that are equal over groups can only turn together, as the first group asks.
                        turned |= turn(model, values, entry.from(), group, group + 1)
                                || (group == 0 && turn(model, values, entry.from(), 0, model.groupCount()));
                    }
                }
            }
        }
        return model.parameters(values);
    }

    private static boolean turn(CompiledModel model, double[] values, int factor, int firstGroup, int endGroup) {
        double[] turned = values.clone();
        for (int group = firstGroup; group < endGroup; group++) {
            for (Entry entry : model.entries(group)) {
                turned[entry.row()] *= (entry.to() == factor) == (entry.from() == factor) ? 1 : -1;
            }
        }
        double[] allowed = turned.clone();
        model.fill(model.parameters(turned), allowed);
        for (int row = 0; row < allowed.length; row++) {
            if (Math.abs(allowed[row] - turned[row]) > 1e-12 * Math.abs(turned[row])) {
                return false;
            }
        }
        System.arraycopy(turned, 0, values, 0, values.length);
        return true;
    }
}
