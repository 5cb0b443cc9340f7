package org.repmodel.api.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where a data set came from, and how it was read.
 *
 * @param name the file as the user named it, or "the data"
 * @param format the reader's id, or "memory"
 * @param sha256 the file's digest, in hexadecimal
 * @param details what the reader found, in order, such as the encoding and the header line
 * @param columnNames every column of the file, those not kept included
 */
public record Source(
        String name, String format, Optional<String> sha256, Map<String, String> details, List<String> columnNames) {
    public Source {
        details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
        columnNames = List.copyOf(columnNames);
    }
}
