package org.repmodel.bench.internal;

import static org.repmodel.bench.internal.Tables.header;
import static org.repmodel.bench.internal.Tables.number;
import static org.repmodel.bench.internal.Tables.row;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import org.repmodel.api.model.Design;

/** Runs the benchmarks from the project's root, and prints Markdown tables. */
public final class Bench {
    private static final List<String> SECTIONS = List.of("warm", "process", "large", "growth", "blas");
    private static final String RATIOS = "Work | RepModel, ms | Peer | Peer, ms | Ratio";
    private static final String[] BLAS = {"--plugins", "rep-nd4j/target/plugins"};

    /** Of a standard error. OpenMx's Hessian is numerical, and metafor's ignores that the variances are estimated. */
    private static final double EXACT = 1e-3;

    private static final double OTHER_METHOD = 0.03;

    /** Three Monte Carlo errors of a standard error from lavaan's 200 draws. */
    private static final double OTHER_DRAWS = 0.15;

    private Bench() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        for (String section : args.length == 0 ? SECTIONS : List.of(args)) {
            switch (section) {
                case "warm" -> warm();
                case "process" -> process();
                case "large" -> large();
                case "growth" -> growth();
                case "blas" -> blas();
                case "validity" -> Validity.run();
                default -> throw new IllegalArgumentException("Choose validity, or from " + SECTIONS);
            }
        }
    }

    private static void warm() throws IOException, InterruptedException, RunnerException {
        header(RATIOS);
        for (String name : List.of("consensus", "meta", "grapevine", "patterns", "democracy", "effects")) {
            Workload workload = Workload.named(name);
            Programs programs = new Programs(workload);
            Answer ours =
                    workload.analysis().get().taking(WarmBenchmark.measure(name).milliseconds());
            switch (name) {
                case "democracy" -> compare(name, ours, "lavaan", programs.peer("lavaan-fit", "listwise"), EXACT);
                case "effects" -> compare(name, ours, "metafor", programs.peer("metafor", ""), OTHER_METHOD);
                default -> {
                    compare(name, ours, "lavaan", programs.peer("lavaan-full", "fiml"), EXACT);
                    compare(name, ours, "OpenMx", programs.peer("openmx", "fiml"), OTHER_METHOD);
                }
            }
        }
    }

    private static void process() throws IOException, InterruptedException {
        header(RATIOS);
        Design design = Studies.design(Studies.ACCURACY, 2);
        Programs programs = new Programs(Workload.named("grapevine"));
        List<Answer> ours = new ArrayList<>();
        List<Answer> lavaan = new ArrayList<>();
        for (int run = 0; run < 11; run++) {
            ours.add(programs.fit(design, Map.of()));
            lavaan.add(programs.peer("lavaan-once", "fiml"));
        }
        compare("one fit", median(ours), "lavaan", median(lavaan), EXACT);
        Answer draws = programs.fit(design, Map.of(), "--se", "bootstrap", "--draws", "20000");
        Answer draw = draws.taking(draws.milliseconds() / 20_000);
        compare("one of 20,000 draws", draw, "lavaan", programs.peer("lavaan-draw", "fiml"), OTHER_DRAWS);
    }

    private static void large() throws IOException, InterruptedException {
        header(RATIOS);
        Programs programs = new Programs(Workload.named("million"));
        Answer ours = programs.fit(Studies.design(Studies.META, 2), Map.of("REP_JAVA_OPTS", "-Xmx512m"));
        compare("1,000,000 rows", ours, "lavaan", programs.peer("lavaan-once", "fiml"), EXACT);
    }

    private static void growth() throws RunnerException {
        header("From | ms | MB | At ten times, ms | MB | Time | Memory");
        for (Map.Entry<String, Integer> base : List.of(
                Map.entry("rows", 10_000), Map.entry("groups", 4), Map.entry("triads", 2), Map.entry("patterns", 25))) {
            WarmBenchmark.Cost small = WarmBenchmark.measure(base.getKey() + "-" + base.getValue());
            WarmBenchmark.Cost large = WarmBenchmark.measure(base.getKey() + "-" + 10 * base.getValue());
            row(
                    base.getValue() + " " + base.getKey(),
                    number(small.milliseconds()),
                    number(small.megabytes()),
                    number(large.milliseconds()),
                    number(large.megabytes()),
                    number(large.milliseconds() / small.milliseconds()) + "×",
                    number(large.megabytes() / small.megabytes()) + "×");
        }
    }

    private static void blas() throws IOException, InterruptedException {
        header("Work | With rep-nd4j, ms | Peer | Peer, ms | Ratio");
        Design wide = Studies.design(Studies.META, 6);
        for (int rows : new int[] {2_000, 100_000}) {
            withAndWithout("4,000 draws of " + rows + " rows", wide, rows, 0, "--se", "bootstrap", "--draws", "4000");
        }
        for (int triads : new int[] {10, 20, 30, 40}) {
            withAndWithout(triads + " triads, 3,000 rows", Studies.design(Studies.ACCURACY, triads), 3000, 0.05);
        }
    }

    private static void withAndWithout(String work, Design design, int rows, double missing, String... flags)
            throws IOException, InterruptedException {
        Programs programs = new Programs(Workload.simulated(design, rows, missing));
        String[] accelerated = Stream.of(flags, BLAS).flatMap(Arrays::stream).toArray(String[]::new);
        Map<String, String> environment =
                List.of(flags).contains("bootstrap") ? Map.of("OMP_NUM_THREADS", "1") : Map.of();
        Answer ours = programs.fit(design, environment, accelerated);
        compare(work, ours, "plain Java", programs.fit(design, environment, flags), 1e-6);
    }

    private static Answer median(List<Answer> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Answer::milliseconds))
                .toList()
                .get(runs.size() / 2);
    }

    private static void compare(String work, Answer ours, String peer, Answer theirs, double seTolerance) {
        ours.requireAgreement(theirs, seTolerance, work);
        row(
                work,
                number(ours.milliseconds()),
                peer,
                number(theirs.milliseconds()),
                number(theirs.milliseconds() / ours.milliseconds()) + "×");
    }
}
