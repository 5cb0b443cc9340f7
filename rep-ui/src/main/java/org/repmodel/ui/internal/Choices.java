package org.repmodel.ui.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the user has typed and ticked, by the names of the fields. A name starts with its form's, as "data.missing". */
record Choices(Map<String, List<String>> values) {
    static final Choices NONE = new Choices(Map.of());

    Choices {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    List<String> list(String name) {
        return values.getOrDefault(name, List.of());
    }

    String text(String name) {
        return text(name, 0);
    }

    /** Returns the value of one of several fields that share a name. */
    String text(String name, int index) {
        return index < list(name).size()
                ? list(name).get(index).replace("\r\n", "\n").stripTrailing()
                : "";
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    Choices with(String name, String value) {
        return with(name, List.of(value));
    }

    Choices with(String name, List<String> list) {
        Map<String, List<String>> all = new HashMap<>(values);
        all.put(name, List.copyOf(list));
        return new Choices(all);
    }

    /** Returns these choices with one more value under a name, unless it is there. */
    Choices plus(String name, String value) {
        return with(
                name,
                Stream.concat(list(name).stream(), Stream.of(value)).distinct().toList());
    }

    Choices minus(String name, String value) {
        return with(
                name, list(name).stream().filter(other -> !other.equals(value)).toList());
    }

    /** Returns these choices with all of one form's replaced. A box that is not ticked is absent from what is sent. */
    Choices replacing(String form, Choices sent) {
        Map<String, List<String>> all = new HashMap<>(values);
        all.keySet().removeIf(name -> name.startsWith(form + "."));
        sent.values.forEach((name, list) -> {
            if (name.startsWith(form + ".")) {
                all.put(name, list);
            }
        });
        return new Choices(all);
    }
}
