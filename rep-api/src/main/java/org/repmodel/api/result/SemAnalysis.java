package org.repmodel.api.result;

import java.util.List;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.shared.Names;

/**
 * A fitted structural equation model, by SAM too.
 *
 * @param syntax the table in lavaan syntax, with every default written out
 */
public record SemAnalysis(String syntax, Fit fit, List<Warning> warnings, Provenance provenance) implements Result {
    public SemAnalysis {
        warnings = List.copyOf(warnings);
    }

    /**
     * Returns the first parameter or definition with this label.
     *
     * @throws InputException if there is none
     */
    public ParameterEstimate parameter(String label) {
        List<String> labels =
                fit.parameters().stream().map(ParameterEstimate::label).toList();
        int position = label.isEmpty() ? -1 : labels.indexOf(label);
        if (position < 0) {
            throw Names.unknown(
                    "label",
                    label,
                    labels.stream().filter(other -> !other.isEmpty()).distinct().toList());
        }
        return fit.parameters().get(position);
    }

    /**
     * Returns the models that were compared, or the steps of invariance, from the freest to the most restricted.
     *
     * @since 1.1
     */
    public List<ModelComparison> comparisons() {
        return fit.comparisons();
    }
}
