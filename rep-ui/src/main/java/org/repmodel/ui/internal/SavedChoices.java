package org.repmodel.ui.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.repmodel.api.InputException;

/** A saved analysis: the choices, and the files' digests. It holds no data. */
final class SavedChoices {
    static final String DIGESTS = "saved.sha256";

    private static final int SCHEMA = 1;
    private static final String KIND = "page";
    private static final ObjectMapper JSON = new ObjectMapper();

    private SavedChoices() {}

    static byte[] write(Choices choices, List<Uploads.Upload> files) {
        Choices all =
                choices.with(DIGESTS, files.stream().map(SavedChoices::digest).toList());
        JsonNode saved = JSON.createObjectNode()
                .put("schema", SCHEMA)
                .put("kind", KIND)
                .set("choices", JSON.valueToTree(all.values()));
        return (saved.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** Returns the choices, if the file is a saved analysis. */
    static Optional<Choices> read(String name, byte[] content) {
        JsonNode saved;
        try {
            saved = name.toLowerCase(Locale.ROOT).endsWith(".json") ? JSON.readTree(content) : JSON.missingNode();
        } catch (IOException e) {
            throw new InputException(name + " is damaged: it is not valid JSON.", e);
        }
        if (!saved.path("kind").asText().equals(KIND)) {
            return Optional.empty();
        }
        if (saved.path("schema").asInt() != SCHEMA) {
            throw new InputException(name + " was saved by a later version of RepModel. Open it with that.");
        }
        Map<String, List<String>> values = new HashMap<>();
        saved.path("choices")
                .properties()
                .forEach(field -> values.put(
                        field.getKey(),
                        field.getValue().valueStream().map(JsonNode::asText).toList()));
        return Optional.of(new Choices(values));
    }

    /** Returns whether the analysis was saved with another file of this name. */
    static boolean differs(Choices choices, Uploads.Upload file) {
        List<String> digests = choices.list(DIGESTS);
        return !digests.contains(digest(file))
                && digests.stream().anyMatch(saved -> saved.endsWith("  " + file.name()));
    }

    private static String digest(Uploads.Upload file) {
        return file.sha256() + "  " + file.name();
    }
}
