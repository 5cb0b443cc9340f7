package org.repmodel.ui.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.repmodel.ui.shared.Commands;

/** The one user's files, choices and analysis. Requests take their turn; the analysis runs beside them. */
public final class Session implements AutoCloseable {
    private static final String EXAMPLE = "study.csv";

    private static final Duration QUICK = Duration.ofMillis(1500);

    private final Commands commands;
    private final Uploads uploads = new Uploads();
    private Choices choices = Choices.NONE;
    private boolean example;
    private final LastReading reading = new LastReading();
    private Optional<Problem> problem = Optional.empty();
    private Optional<Job> job = Optional.empty();

    public Session(Commands commands) {
        this.commands = commands;
    }

    /** Takes a dropped file, or opens a saved analysis. */
    synchronized void upload(String given, byte[] content) {
        problem = Optional.empty();
        Optional<Choices> saved = SavedChoices.read(given, content);
        if (saved.isPresent()) {
            choices = saved.get();
            example &= choices.list(DataStep.FILES).contains(EXAMPLE);
            return;
        }
        String name = uploads.put(given, content);
        choices = Dropped.add(choices, commands.rep(), uploads.folder().resolve(name), content.length);
        // The user's own data take the example's place, and are never stacked with it.
        if (example && choices.list(DataStep.FILES).contains(name)) {
            example = false;
            choices = Choices.NONE.with(DataStep.FILES, name).with("kind", choices.text("kind"));
            uploads.names().stream().filter(other -> !other.equals(name)).forEach(uploads::remove);
        }
    }

    synchronized String show(Step step) {
        read();
        Optional<Job> own = currentJob();
        Optional<Problem> shown =
                problem.or(() -> own.flatMap(Job::failure).map(failure -> pages().locate(failure, Step.RESULT)));
        Step place = step == Step.RESULT ? shown.map(Problem::step).orElse(step) : step;
        return pages().show(
                        place, place == Step.DATA && reading.problem().isPresent() ? reading.problem() : shown, own);
    }

    /** Keeps what a step's form sent, does what its button asks, and returns where to go. */
    synchronized String submit(Step step, Choices sent) {
        String[] button = (sent.text("do") + ":").split(":", 2);
        String subject = button[1].replaceFirst(":$", "");
        // A form that an older tab sends for another analysis has none of this one's fields.
        for (String form : pages().forms(step)) {
            if (sent.values().keySet().stream().anyMatch(name -> name.startsWith(form + "."))) {
                choices = keepingUnshown(choices.replacing(form, sent));
            }
        }
        choices = DataStep.tidied(choices);
        problem = Optional.empty();
        return switch (button[0]) {
            case "go" -> {
                if (step == Step.DATA) {
                    forgetStaleDesign();
                }
                yield go(Step.at(subject).orElse(step));
            }
            case "kind" -> {
                choices = choices.with("kind", subject);
                yield go(Step.DESIGN);
            }
            case "cancel" -> {
                job.ifPresent(Job::cancel);
                yield Step.RESULT.path();
            }
            default ->
                switch (step) {
                    case DATA -> onData(button[0], subject);
                    case DESIGN -> onDesign(button[0], subject);
                    default -> go(Step.RESULT);
                };
        };
    }

    /** A design none of whose columns the data have was for other files, and a new one is proposed. */
    private void forgetStaleDesign() {
        read();
        if (reading.current().isPresent() && !DesignStep.roles(choices).isEmpty() && !DesignStep.fits(workspace())) {
            choices = choices.replacing("design", Choices.NONE).replacing("options", Choices.NONE);
        }
    }

    /** The two analyses of triads share a form, of which each shows its own list. */
    private Choices keepingUnshown(Choices sent) {
        String unshown = Kind.of(choices) == Kind.SOCIAL_ACCURACY ? DesignStep.TRAITS : DesignStep.ITEMS;
        return choices.has(unshown) ? sent.with(unshown, choices.list(unshown)) : sent;
    }

    private String onData(String action, String subject) {
        switch (action) {
            case "reset" -> reset();
            case "example" -> {
                reset();
                example = true;
                choices = choices.with(DataStep.FILES, uploads.put(EXAMPLE, Templates.resource("example/" + EXAMPLE)));
                read();
                // One trait has the fuller report, with the drawing of the triad.
                choices = DesignStep.proposed(workspace()).with(DesignStep.TRAITS, "competence");
            }
            case "remove" -> {
                uploads.remove(subject);
                example &= !subject.equals(EXAMPLE);
                choices = Dropped.remove(choices, subject);
            }
            case "stack" -> choices = Dropped.remove(choices, subject).plus(DataStep.FILES, subject);
            case "accept" -> {
                List<Suggestion> offered =
                        reading.current().map(Reading::suggestions).orElse(List.of());
                IntStream.range(0, offered.size())
                        .filter(i -> subject.equals(String.valueOf(i)))
                        .forEach(i -> choices = offered.get(i).applyTo(choices));
            }
            default -> {}
        }
        return Step.DATA.path() + (action.equals("apply") || action.equals("accept") ? "#read" : "");
    }

    private void reset() {
        job.ifPresent(Job::cancel);
        job = Optional.empty();
        uploads.names().forEach(uploads::remove);
        example = false;
        choices = Choices.NONE;
    }

    private String onDesign(String action, String subject) {
        if (!Kind.of(choices).hasTriads()) {
            return action.equals("apply") ? go(Step.RESULT) : Step.DESIGN.path();
        }
        if (action.equals("apply") && ScaleEditor.isOpen(choices)) {
            problem = ScaleEditor.mistake(workspace());
            choices = problem.isPresent() ? choices : ScaleEditor.save(workspace());
            return Step.DESIGN.path() + (problem.isPresent() ? "" : "#measures");
        }
        choices = DesignStep.act(workspace(), action, subject);
        return Step.DESIGN.path()
                + (action.equals("edit-scale")
                        ? ""
                        : action.endsWith("-scale") || action.equals("refresh") ? "#measures" : "#triads");
    }

    private String go(Step step) {
        read();
        Kind kind = Kind.of(choices);
        if (step != Step.DATA && kind != Kind.POWER && reading.current().isEmpty()) {
            problem = Optional.of(new Problem("Drop a data file here first, or choose the example.", Step.DATA, ""));
            return Step.DATA.path();
        }
        if (step != Step.DATA && kind.hasTriads()) {
            choices = DesignStep.roles(choices).isEmpty() ? DesignStep.proposed(workspace()) : choices;
            if (ScaleEditor.isOpen(choices) && ScaleEditor.mistake(workspace()).isEmpty()) {
                choices = ScaleEditor.save(workspace());
            }
        }
        problem = pages().gapBefore(step);
        if (problem.isPresent() || step != Step.RESULT) {
            return problem.map(Problem::step).orElse(step).path();
        }
        if (ScaleKey.file(workspace()).equals(ScaleKey.FILE)) {
            uploads.write(ScaleKey.FILE, key());
        }
        if (currentJob().filter(own -> !own.cancelled()).isEmpty()) {
            job.ifPresent(Job::cancel);
            Job started = new Job(pages().arguments(), inputs());
            job = Optional.of(started);
            started.start(commands, uploads.folder());
            started.await(QUICK);
        }
        return Step.RESULT.path();
    }

    private void read() {
        reading.update(commands, choices, uploads, failure -> pages().locate(failure, Step.DATA));
    }

    private Workspace workspace() {
        return new Workspace(commands, choices, uploads.all(), reading.lastSound());
    }

    private Pages pages() {
        return new Pages(workspace(), reading.current());
    }

    private List<Object> inputs() {
        return List.of(uploads.all(), ScaleKey.of(choices));
    }

    /** Returns the last analysis, unless the choices or the files have changed since. */
    private Optional<Job> currentJob() {
        return job.filter(last -> last.isOf(pages().arguments(), inputs()));
    }

    synchronized Optional<Commands.Outcome> outcome() {
        return currentJob().flatMap(Job::outcome);
    }

    synchronized Reply status() {
        Job.Status status = job.map(Job::status).orElse(new Job.Status(false, "", 0, 0));
        return Reply.text(200, status.running() ? status.done() + "\n" + status.total() + "\n" + status.task() : "");
    }

    synchronized byte[] saved() {
        return SavedChoices.write(choices, uploads.all());
    }

    synchronized byte[] key() {
        return ScaleKey.csv(commands.rep(), choices);
    }

    @Override
    public synchronized void close() {
        job.ifPresent(Job::cancel);
        job = Optional.empty();
        reading.forget();
        uploads.close();
    }
}
