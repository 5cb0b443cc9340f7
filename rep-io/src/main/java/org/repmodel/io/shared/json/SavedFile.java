package org.repmodel.io.shared.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.repmodel.api.InputException;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Scenario;

/** A model or a result that was saved as JSON. */
public final class SavedFile {
    private final JsonIn root;
    private final String file;

    private SavedFile(JsonIn root, String file) {
        this.root = root;
        this.file = file;
    }

    /** Opens the text of a file, whose name is for messages. */
    public static SavedFile of(String text, String file) {
        JsonIn root = JsonIn.parse(text, file);
        int schema = root.get("schema").integer();
        if (schema != ResultJson.SCHEMA) {
            throw new InputException(file + " has format version " + schema + ", and this RepModel reads version "
                    + ResultJson.SCHEMA + ". Open it with the release that saved it, or a later one.");
        }
        return new SavedFile(root, file);
    }

    /** Returns the design of a saved model, or of a saved fit. */
    public Design design() {
        requireKind(List.of("model", "fit"), "a model from rep build, or the result of rep fit for one trait");
        return ModelJson.read(root.get("model"));
    }

    /** Returns the scenario in which a saved fit's estimates are true. */
    public Scenario pilot() {
        requireKind(List.of("fit"), "the result of rep fit for one trait");
        Map<String, List<Double>> estimates = new LinkedHashMap<>();
        for (JsonIn effect : root.get("effects").items()) {
            estimates
                    .computeIfAbsent(effect.get("name").text(), name -> new ArrayList<>())
                    .add(effect.get("est").number());
        }
        for (JsonIn row : root.get("parameters").items()) {
            String operator = row.get("op").text();
            if (!operator.equals(Operator.DEFINITION.symbol())) {
                String formula = (row.get("lhs").text() + " " + operator + " "
                                + row.get("rhs").text())
                        .strip();
                estimates
                        .computeIfAbsent(formula, key -> new ArrayList<>())
                        .add(row.get("est").number());
            }
        }
        return Scenario.ofPilot(design(), estimates);
    }

    private void requireKind(List<String> kinds, String wanted) {
        String kind = root.get("kind").text();
        if (!kinds.contains(kind)) {
            throw new InputException(file + " is of the kind '" + kind + "', but this needs " + wanted + ".");
        }
    }
}
