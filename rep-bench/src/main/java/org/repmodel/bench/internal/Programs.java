package org.repmodel.bench.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.repmodel.api.model.Design;

/** Runs {@code ./rep} and R as processes, on the files of one workload. */
final class Programs {
    private static final Path DIRECTORY = Path.of("rep-bench", "target", "work");

    private final String data;
    private final String model;

    private record Output(double milliseconds, String text) {}

    Programs(Workload workload) throws IOException {
        Files.createDirectories(DIRECTORY);
        data = Files.writeString(DIRECTORY.resolve("data.csv"), Workload.REP.toCsv(workload.data()))
                .toString();
        model = Files.writeString(DIRECTORY.resolve("model.lav"), workload.syntax() + "\n")
                .toString();
    }

    /** Runs a task of peer.R. One that does not time itself takes the time of the whole process. */
    Answer peer(String task, String missing) throws IOException, InterruptedException {
        Output output = run(
                List.of("Rscript", "rep-bench/peers/peer.R", task, data, model, missing),
                Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1"));
        double[] numbers = Arrays.stream(output.text().strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Answer(Double.isNaN(numbers[0]) ? output.milliseconds() : numbers[0], numbers[1], numbers[2]);
    }

    /** Runs {@code ./rep fit}, which prints its tables and saves its JSON, and times the whole process. */
    Answer fit(Design design, Map<String, String> environment, String... flags)
            throws IOException, InterruptedException {
        Path saved = DIRECTORY.resolve("result.json");
        List<String> command = new ArrayList<>(List.of("./rep", "fit", data, "--out", saved.toString()));
        design.roles().forEach((role, columns) -> command.add("--role=" + role + "=" + String.join(",", columns)));
        command.addAll(List.of(flags));
        Output output = run(command, environment);
        JsonNode result = new ObjectMapper().readTree(saved.toFile());
        JsonNode consensus = result.path("effects")
                .valueStream()
                .filter(effect -> effect.path("name").asText().equals("hc"))
                .findFirst()
                .orElseThrow();
        return new Answer(
                output.milliseconds(),
                result.path("fit").path("loglik").asDouble(),
                consensus.path("se").asDouble());
    }

    private static Output run(List<String> command, Map<String, String> environment)
            throws IOException, InterruptedException {
        Path errors = DIRECTORY.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        Process process = builder.start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed:\n" + Files.readString(errors));
        }
        return new Output((System.nanoTime() - start) / 1e6, text);
    }
}
