package org.repmodel.ui.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.Progress;
import org.repmodel.ui.shared.Commands;

/** One analysis, on a thread of its own. */
final class Job implements Progress {
    private final List<String> arguments;
    /** What the result depends on besides the arguments: the files and the scoring key. */
    private final List<Object> files;

    private final CompletableFuture<Commands.Outcome> outcome = new CompletableFuture<>();
    private volatile Status status = new Status(true, "Reading the data and fitting the model", 0, 0);
    private @Nullable Thread thread;

    /** How far the work is. The total is 0 while it is not known. */
    record Status(boolean running, String task, long done, long total) {}

    Job(List<String> arguments, List<Object> files) {
        this.arguments = arguments;
        this.files = files;
    }

    void start(Commands commands, Path folder) {
        thread = new Thread(
                () -> {
                    try {
                        outcome.complete(commands.analyse(arguments, folder, this));
                    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
                        outcome.completeExceptionally(e);
                    }
                },
                "repmodel-analysis");
        thread.setDaemon(true);
        thread.start();
    }

    boolean isOf(List<String> otherArguments, List<Object> otherFiles) {
        return arguments.equals(otherArguments) && files.equals(otherFiles);
    }

    /** Waits a little, so that a quick analysis shows its result at once. */
    void await(Duration time) {
        outcome.handle((result, failure) -> true)
                .completeOnTimeout(false, time.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    void cancel() {
        if (outcome.cancel(false) && thread != null) {
            thread.interrupt();
        }
    }

    Status status() {
        return outcome.isDone() ? new Status(false, "", 0, 0) : status;
    }

    Optional<Commands.Outcome> outcome() {
        return outcome.isDone() && !outcome.isCompletedExceptionally() ? Optional.of(outcome.join()) : Optional.empty();
    }

    /** Returns why the analysis failed, unless it did not or was cancelled. */
    Optional<Throwable> failure() {
        return outcome.isCompletedExceptionally() && !cancelled()
                ? Optional.of(outcome.handle((result, failure) -> failure).join())
                : Optional.empty();
    }

    @Override
    public void update(String task, long done, long total) {
        status = new Status(true, task, done, total);
    }

    @Override
    public boolean cancelled() {
        return outcome.isCancelled();
    }
}
