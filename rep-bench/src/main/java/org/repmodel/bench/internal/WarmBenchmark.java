package org.repmodel.bench.internal;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times a workload with JMH, on one thread of a JVM of its own. */
@State(Scope.Benchmark)
public class WarmBenchmark {
    @Param("consensus")
    public String name = "";

    private @Nullable Workload workload;

    /** The median time of one analysis, and the memory that it allocates. */
    record Cost(double milliseconds, double megabytes) {}

    static Cost measure(String name) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(WarmBenchmark.class.getName())
                .param("name", name)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .warmupIterations(20)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(400))
                .forks(1)
                .jvmArgs("-XX:+UseSerialGC")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        RunResult result = new Runner(options).runSingle();
        double bytes = Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        return new Cost(result.getPrimaryResult().getStatistics().getPercentile(50), bytes / 1e6);
    }

    @Setup
    public void prepare() {
        workload = Workload.named(name);
    }

    @Benchmark
    public void analyse(Blackhole sink) {
        sink.consume(Objects.requireNonNull(workload).analysis().get());
    }
}
