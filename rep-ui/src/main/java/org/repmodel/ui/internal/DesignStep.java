package org.repmodel.ui.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.result.ScaleScore;
import org.repmodel.api.shared.Names;

/** The second step of an analysis of triads: who rated whom, and on what. */
final class DesignStep {
    static final String TRAITS = "design.traits";

    static final String ITEMS = "design.items";
    private static final String META = "design.meta";
    /** More names than this are a questionnaire's items, and are not all ticked as traits. */
    private static final int MOST_PROPOSED = 5;

    private static final Map<String, String> LABELS = Map.of(
            "p1", "P1\u2019s rating of the target",
            "p2", "P2\u2019s rating of the target",
            "self", "The target\u2019s self-rating",
            "mp1", "How P1 thinks P2 sees the target",
            "mp2", "How P2 thinks P1 sees the target");

    private DesignStep() {}

    /** What the template "design" shows. */
    record View(
            boolean proposed,
            List<Drawn> triads,
            Form.Field meta,
            List<Form.Field> measures,
            boolean scored,
            List<Scale> scales,
            Optional<ScaleEditor.View> editor,
            List<String> templates) {
        boolean several() {
            return triads.size() > 1;
        }
    }

    /** A triad, with the fields of its people and its columns. */
    record Drawn(int number, Triad triad, List<Form.Field> people, List<Form.Field> ratings) {}

    /** A scale of the key. */
    record Scale(String name, String summary) {}

    /** Returns the choices with the design, and the traits, that the names of the columns suggest. */
    static Choices proposed(Workspace work) {
        Choices choices = Triad.into(
                work.choices().replacing("design", Choices.NONE),
                Naming.of(work.numericColumns()).triads());
        List<String> scales = scales(work.with(choices));
        List<String> items = items(work.with(choices));
        return choices.with(TRAITS, !scales.isEmpty() ? scales : items.size() <= MOST_PROPOSED ? items : List.of());
    }

    /** Does what a button of the step asks; {@code subject} is a triad's number or a scale's name. */
    static Choices act(Workspace work, String action, String subject) {
        Choices choices = work.choices();
        List<Triad> triads = new ArrayList<>(Triad.of(choices));
        switch (action) {
            case "add-triad" -> triads.add(new Triad("", "", "", Map.of()));
            case "remove-triad" ->
                IntStream.range(0, triads.size())
                        .filter(i -> subject.equals(String.valueOf(i + 1)) && triads.size() > 1)
                        .findFirst()
                        .ifPresent(triads::remove);
            case "fill" -> {
                Naming naming = Naming.of(work.numericColumns());
                triads.replaceAll(triad -> {
                    Triad filled = naming.withColumns(triad.target(), triad.p1(), triad.p2());
                    return filled.columns().isEmpty() ? triad : filled;
                });
            }
            case "edit-scale" -> choices = ScaleEditor.open(work, subject);
            case "close-scale" -> choices = ScaleEditor.close(choices);
            case "remove-scale" ->
                choices = ScaleKey.of(choices).with(subject, List.of()).into(choices.minus(TRAITS, subject));
            default -> {}
        }
        return action.equals("propose") ? proposed(work) : Triad.into(choices, triads);
    }

    /** Returns each role's columns. Triads that share a person share a column, which is listed once. */
    static Map<String, List<String>> roles(Choices choices) {
        Map<String, List<String>> roles = new LinkedHashMap<>();
        for (String role : choices.text(META).isEmpty() ? Triad.ROLES.subList(0, 3) : Triad.ROLES) {
            roles.put(
                    role,
                    Triad.of(choices).stream()
                            .map(triad -> triad.column(role))
                            .filter(column -> !column.isEmpty())
                            .distinct()
                            .toList());
        }
        roles.values().removeIf(List::isEmpty);
        return roles;
    }

    /** Returns whether the data have any column that the design names, or could score it. */
    static boolean fits(Workspace work) {
        ScaleKey key = ScaleKey.of(work.choices());
        return roles(work.choices()).values().stream()
                .flatMap(List::stream)
                .anyMatch(column -> work.columns().contains(column)
                        || work.offers(column, key)
                        || !Naming.fillings(column, work.columns()).isEmpty());
    }

    static List<String> templates(Choices choices) {
        return roles(choices).values().stream()
                .flatMap(List::stream)
                .filter(column -> column.contains(Triad.TRAIT))
                .toList();
    }

    /** Returns what the data have for the trait's place in every role. */
    static List<String> items(Workspace work) {
        List<String> templates = templates(work.choices());
        return templates.isEmpty()
                ? List.of()
                : Naming.inNaturalOrder(Naming.fillings(templates.get(0), work.numericColumns()).stream()
                        .filter(item -> templates.stream()
                                .allMatch(template ->
                                        work.numericColumns().contains(template.replace(Triad.TRAIT, item))))
                        .toList());
    }

    private static List<String> scales(Workspace work) {
        ScaleKey key = ScaleKey.of(work.choices());
        List<String> templates = templates(work.choices());
        return key.scales().keySet().stream()
                .filter(scale -> !templates.isEmpty()
                        && templates.stream()
                                .allMatch(template -> work.offers(template.replace(Triad.TRAIT, scale), key)))
                .toList();
    }

    /** Returns what has to be filled in before the command could say what is wrong. */
    static Optional<Problem> gap(Workspace work) {
        Choices choices = work.choices();
        if (roles(choices).isEmpty()) {
            return Optional.of(new Problem(
                    "Choose the column of each rating. Start typing to see the names.", Step.DESIGN, "design-p1"));
        }
        List<Triad> triads = Triad.of(choices);
        for (int i = 0; i < triads.size(); i++) {
            Triad triad = triads.get(i);
            if (List.of(triad.target(), triad.p1(), triad.p2()).contains("")) {
                return Optional.of(new Problem(
                        "Give each of the three people a letter or a name.", Step.DESIGN, Form.id("design.target", i)));
            }
            for (String role : roles(choices).keySet()) {
                if (triad.column(role).isEmpty()) {
                    return Optional.of(new Problem(
                            "Another triad has this rating. Choose its column here too, or remove this triad.",
                            Step.DESIGN,
                            Form.id("design." + role, i)));
                }
            }
        }
        if (work.kind() == Kind.FIT
                && !templates(choices).isEmpty()
                && choices.list(TRAITS).isEmpty()) {
            return Optional.of(new Problem(
                    "Tick at least one trait, or build a scale from its items.", Step.DESIGN, "design-traits"));
        }
        return Optional.empty();
    }

    /** Adds the people, these roles and the traits or items. One trait is written out, which gives its full report. */
    static void addTo(Arguments arguments, Workspace work, Collection<String> used) {
        Choices choices = work.choices();
        boolean social = work.kind() == Kind.SOCIAL_ACCURACY;
        List<String> traits = templates(choices).isEmpty() ? List.of() : choices.list(TRAITS);
        String filling = social ? "{item}" : traits.size() == 1 ? traits.get(0) : Triad.TRAIT;
        if (work.commands().flags(work.kind().command()).stream()
                .anyMatch(flag -> flag.name().equals("--people"))) {
            arguments.list(
                    "--people",
                    Triad.of(choices).stream()
                            .map(triad -> triad.target() + ":" + triad.p1() + ":" + triad.p2())
                            .toList());
        }
        roles(choices)
                .forEach((role, columns) -> arguments.list(
                        Triad.flag(role),
                        columns.stream()
                                .filter(any -> used.contains(role))
                                .map(column -> column.replace(Triad.TRAIT, filling))
                                .toList()));
        if (social) {
            arguments
                    .list("--items", choices.list(ITEMS))
                    .option("--item-covariates", choices.text(Dropped.COVARIATES));
        } else {
            arguments.list("--traits", traits.size() > 1 ? traits : List.of()).option("--scales", ScaleKey.file(work));
        }
    }

    static View view(Workspace work, Form form) {
        Choices choices = work.choices();
        List<Triad> triads = Triad.of(choices);
        List<Drawn> drawn = IntStream.range(0, triads.size())
                .mapToObj(i -> new Drawn(
                        i + 1,
                        triads.get(i),
                        List.of(
                                form.field("design.target", i, "Target")
                                        .fills("--people")
                                        .called("the drawing of the triads"),
                                form.field("design.first", i, "P1, who met them"),
                                form.field("design.second", i, "P2, who only heard")),
                        Triad.ROLES.stream()
                                .map(role -> form.field("design." + role, i, LABELS.getOrDefault(role, role))
                                        .fills(Triad.flag(role))
                                        .offering("ratings")
                                        .shownIf(role.startsWith("m") ? META + "=on" : ""))
                                .toList()))
                .toList();
        boolean social = work.kind() == Kind.SOCIAL_ACCURACY;
        List<Scale> scales = ScaleKey.of(choices).scales().entrySet().stream()
                .map(scale -> new Scale(
                        scale.getKey(),
                        Names.count(scale.getValue().size(), "item") + ", "
                                + scale.getValue().stream()
                                        .filter(ScaleScore.Item::reversed)
                                        .count() + " reversed"))
                .toList();
        Stream<String> stems = work.numericColumns().stream()
                .map(column -> column.replaceFirst("^((?:[^_]{1,12}_){1,2}).+", "$1" + Triad.TRAIT))
                .filter(stem -> stem.contains(Triad.TRAIT));
        return new View(
                !roles(choices).isEmpty(),
                drawn,
                form.field(META, "Add meta-perceptions: how each thinks the other sees the target")
                        .as("checkbox"),
                social ? itemFields(work, form) : traitFields(work, form),
                !social,
                scales,
                ScaleEditor.isOpen(choices) && !social ? Optional.of(ScaleEditor.view(work, form)) : Optional.empty(),
                Stream.concat(stems.distinct(), work.numericColumns().stream()).toList());
    }

    private static List<Form.Field> traitFields(Workspace work, Form form) {
        Map<String, String> traits = new LinkedHashMap<>();
        scales(work).forEach(scale -> traits.put(scale, scale + " (scale)"));
        items(work).forEach(item -> traits.putIfAbsent(item, item));
        return List.of(form.field(TRAITS, "Traits")
                .fills("--traits")
                .as("checks", traits)
                .explained(
                        traits.isEmpty()
                                ? "To analyse several traits at once, write {trait} where their names stand in the columns above."
                                : "Each one that is ticked takes the place of {trait}, and is analysed by itself."));
    }

    private static List<Form.Field> itemFields(Workspace work, Form form) {
        return List.of(
                form.field(ITEMS, "Items")
                        .fills("--items")
                        .as("checks", Form.labelled("", items(work)))
                        .explained(
                                "Each takes the place of {trait}. Tick none to use them all. They are not reversed."),
                form.field(Dropped.COVARIATES, "Item covariates")
                        .fills("--item-covariates")
                        .as("select", Form.labelled("None", work.otherFiles()))
                        .explained(
                                "A file with a column 'item' and numbers such as each item's positivity. Drop it with the data."));
    }
}
