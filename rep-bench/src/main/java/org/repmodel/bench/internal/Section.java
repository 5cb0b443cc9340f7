package org.repmodel.bench.internal;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** One table of a run, whose parts print its rows and can be chosen by name. */
final class Section {
    /** Prints one or more rows. */
    interface Part {
        void run() throws IOException, InterruptedException, RunnerException;
    }

    private final String name;
    private final String titles;
    private final Map<String, Part> parts = new LinkedHashMap<>();

    /** Starts a table whose titles are separated by bars. */
    Section(String name, String titles) {
        this.name = name;
        this.titles = titles;
    }

    Section with(String part, Part work) {
        parts.put(name + "/" + part, work);
        return this;
    }

    /** Returns each part's name, such as {@code warm/democracy}. */
    List<String> names() {
        return List.copyOf(parts.keySet());
    }

    /** Runs the parts that these names choose. */
    void run(List<String> choices) throws IOException, InterruptedException, RunnerException {
        List<Part> chosen = parts.entrySet().stream()
                .filter(part -> choices.stream().anyMatch(choice -> chooses(choice, part.getKey())))
                .map(Map.Entry::getValue)
                .toList();
        if (!chosen.isEmpty()) {
            Tables.header(titles);
        }
        for (Part part : chosen) {
            part.run();
        }
    }

    /** A name chooses the part that has it, and all parts below it. */
    static boolean chooses(String choice, String part) {
        return (part + "/").startsWith(choice + "/");
    }
}
