package org.repmodel.io.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.repmodel.api.data.ReadRequest;

/** Keeps the labels that statistical programs give their columns, for reports to show. */
public final class VariableLabels {
    private VariableLabels() {}

    /** Returns the details with the label of each column in use. */
    public static Map<String, String> with(
            Map<String, String> details, ReadRequest request, List<String> names, List<String> labels) {
        Map<String, String> all = new LinkedHashMap<>(details);
        for (int column = 0; column < names.size(); column++) {
            if (!labels.get(column).isBlank() && request.options().needs(names.get(column))) {
                all.put("label:" + names.get(column), labels.get(column).strip());
            }
        }
        return all;
    }
}
