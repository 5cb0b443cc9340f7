package org.repmodel.ui.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** The arguments of a command, as they would be typed. */
final class Arguments {
    private final List<String> words = new ArrayList<>();

    Arguments add(List<String> more) {
        words.addAll(more);
        return this;
    }

    /** Adds a flag, unless its value is empty. A value that starts with a dash is joined to it, so it is no flag itself. */
    Arguments option(String flag, String value) {
        String text = value.strip();
        return text.isEmpty() ? this : add(text.startsWith("-") ? List.of(flag + "=" + text) : List.of(flag, text));
    }

    Arguments list(String flag, Collection<String> entries) {
        return option(
                flag, entries.stream().map(entry -> entry.replace(",", "\\,")).collect(Collectors.joining(",")));
    }

    List<String> words() {
        return List.copyOf(words);
    }
}
