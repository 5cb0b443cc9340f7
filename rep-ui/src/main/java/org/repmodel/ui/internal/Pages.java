package org.repmodel.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.repmodel.api.InputException;
import org.repmodel.api.RepException;

/** Puts the steps of an analysis together: its command, its fields, and each step's page. */
final class Pages {
    private final Workspace work;
    /** The reading by the present choices. */
    private final Optional<Reading> current;

    Pages(Workspace work, Optional<Reading> current) {
        this.work = work;
        this.current = current;
    }

    /** What the templates around every step show. */
    record Frame(
            String title,
            String path,
            List<Link> steps,
            List<Link> kinds,
            String about,
            Optional<Link> next,
            String error,
            int errorLine,
            List<String> columns) {
        boolean hasKinds() {
            return !kinds.isEmpty();
        }
    }

    /** A button that leads to a step, or chooses an analysis. */
    record Link(String value, String label, boolean current) {}

    List<String> arguments() {
        Kind kind = work.kind();
        Arguments arguments = new Arguments().add(List.of(kind.command()));
        if (kind == Kind.POWER) {
            return arguments.add(PowerForm.arguments(work)).words();
        }
        arguments.add(DataStep.arguments(work.choices()));
        return arguments
                .add(kind.hasTriads() ? OptionsStep.arguments(work) : PlainForm.arguments(work))
                .words();
    }

    /** Returns the names of the forms whose fields a step shows. */
    List<String> forms(Step step) {
        if (step != Step.DESIGN) {
            return List.of(step.path());
        }
        Kind kind = work.kind();
        return kind == Kind.SOCIAL_ACCURACY
                ? List.of("design", "covariates")
                : List.of(kind.hasTriads() ? "design" : kind.command());
    }

    /** Returns what must be filled in before this step. */
    Optional<Problem> gapBefore(Step step) {
        if (step.compareTo(Step.DESIGN) <= 0) {
            return Optional.empty();
        }
        if (!work.kind().hasTriads()) {
            return PlainForm.gap(work);
        }
        return ScaleEditor.unfinished(work)
                .or(() -> DesignStep.gap(work))
                .or(() -> step == Step.RESULT ? OptionsStep.gap(work.choices()) : Optional.empty());
    }

    /** Returns a failure as a problem of the field that caused it, among those up to this step. */
    Problem locate(Throwable failure, Step last) {
        String message = failure instanceof RepException
                ? work.commands().withFlags(String.valueOf(failure.getMessage()))
                : failure instanceof OutOfMemoryError
                        ? "There is not enough memory. Use fewer rows, or the command line."
                        : "A fault in RepModel or in a plugin: " + failure + ".";
        // A mistake that no one field explains is still mended in the design, and not by running again.
        return Problem.locate(
                message, fields(last), last == Step.RESULT && failure instanceof InputException ? Step.DESIGN : last);
    }

    private Map<Step, List<Form.Field>> fields(Step last) {
        Map<Step, List<Form.Field>> fields = new TreeMap<>();
        for (Step step : steps()) {
            if (step != Step.RESULT && step.compareTo(last) <= 0) {
                Form form = new Form(work.choices(), Optional.empty());
                view(step, form);
                fields.put(step, form.fields());
            }
        }
        return fields;
    }

    private List<Step> steps() {
        return Stream.of(Step.values())
                .filter(step -> step != Step.OPTIONS || work.kind().hasTriads())
                .toList();
    }

    private Object view(Step step, Form form) {
        if (step == Step.DATA) {
            return DataStep.view(work, form, current);
        }
        if (work.kind().hasTriads()) {
            return step == Step.DESIGN ? DesignStep.view(work, form) : OptionsStep.view(work, form);
        }
        return work.kind() == Kind.POWER ? PowerForm.view(work, form) : PlainForm.view(work, form);
    }

    String show(Step asked, Optional<Problem> anyProblem, Optional<Job> job) {
        List<Step> steps = steps();
        Step step = steps.contains(asked) ? asked : Step.DESIGN;
        Optional<Problem> problem = anyProblem.filter(found -> found.step() == step);
        Form form = new Form(work.choices(), problem);
        Object view = step == Step.RESULT
                ? ResultStep.view(
                        work,
                        job,
                        fields(Step.RESULT).values().stream()
                                .flatMap(List::stream)
                                .toList())
                : view(step, form);
        List<Link> kinds = Stream.of(Kind.values())
                .filter(kind -> step == Step.DESIGN
                        && !work.commands().flags(kind.command()).isEmpty())
                .map(kind -> new Link(kind.command(), kind.title(), kind == work.kind()))
                .toList();
        Frame frame = new Frame(
                step.title(),
                step.path(),
                steps.stream()
                        .map(each -> new Link(each.path(), each.title(), each == step))
                        .toList(),
                kinds,
                work.kind().about(),
                steps.stream()
                        .filter(each -> each.compareTo(step) > 0)
                        .findFirst()
                        .map(next ->
                                new Link(next.path(), next == Step.RESULT ? "Run the analysis" : "Continue", false)),
                problem.filter(found -> form.fields().stream()
                                .allMatch(field -> field.error().isEmpty()))
                        .map(Problem::message)
                        .orElse(""),
                problem.map(Problem::line).orElse(0),
                step == Step.RESULT ? List.of() : work.columns());
        return Templates.fill(step == Step.DESIGN && !work.kind().hasTriads() ? "plain" : step.path(), frame, view);
    }
}
