package org.repmodel.ui.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repmodel.api.result.DataDescription;
import org.repmodel.api.result.ScaleScore;
import org.repmodel.api.shared.Condition;
import org.repmodel.api.shared.Names;

/** The form in which a scale is built by ticking its items. Its fields are those of the design that start "scale". */
final class ScaleEditor {
    private static final String OPEN = "design.scale-was";
    private static final String NAME = "design.scale-name";
    private static final String ITEMS = "design.scale-items";
    private static final String REVERSED = "design.scale-reversed";
    private static final String MIN = "design.scale-min";
    private static final String MAX = "design.scale-max";

    private ScaleEditor() {}

    /** What the template shows; {@code was} is the name of the scale that is being changed. */
    record View(String was, List<Form.Field> fields, List<Item> items) {}

    /** An item on offer. */
    record Item(String name, String wording, boolean ticked, boolean reversed) {}

    static boolean isOpen(Choices choices) {
        return !choices.list(OPEN).isEmpty();
    }

    /** Opens the form for a scale, or for a new one, whose range is proposed from the items' usual range. */
    static Choices open(Workspace work, String name) {
        List<ScaleScore.Item> items = ScaleKey.of(work.choices()).scales().getOrDefault(name, List.of());
        Set<String> rated = Set.copyOf(columnsOfItems(work).values());
        List<DataDescription.ColumnSummary> columns = work.table().stream()
                .flatMap(reading -> reading.description().columns().stream())
                .filter(column -> rated.contains(column.name()) && !Double.isNaN(column.min()))
                .toList();
        double min = items.isEmpty()
                ? commonest(columns.stream().map(column -> Math.floor(column.min())), 1)
                : items.get(0).min();
        double max = items.isEmpty()
                ? commonest(columns.stream().map(column -> Math.ceil(column.max())), 5)
                : items.get(0).max();
        return work.choices()
                .with(OPEN, name)
                .with(NAME, name)
                .with(MIN, Names.number(min))
                .with(MAX, Names.number(max))
                .with(ITEMS, items.stream().map(ScaleScore.Item::column).toList())
                .with(
                        REVERSED,
                        items.stream()
                                .filter(ScaleScore.Item::reversed)
                                .map(ScaleScore.Item::column)
                                .toList());
    }

    static Choices close(Choices choices) {
        return choices.with(OPEN, List.of());
    }

    /** Returns what is wrong with a scale whose items have been ticked, so that going on never leaves it out unseen. */
    static Optional<Problem> unfinished(Workspace work) {
        boolean begun = work.kind() == Kind.FIT
                && isOpen(work.choices())
                && !items(work.choices()).isEmpty();
        return begun ? mistake(work) : Optional.empty();
    }

    /** Returns what keeps the form from being a scale. */
    static Optional<Problem> mistake(Workspace work) {
        Choices choices = work.choices();
        String name = choices.text(NAME).strip();
        String message = "";
        String field = "design-scale-name";
        if (name.isEmpty()) {
            message = "Give the scale a name, such as warmth.";
        } else if (columnsOfItems(work).containsKey(name)
                || (!name.equals(choices.text(OPEN))
                        && ScaleKey.of(choices).scales().containsKey(name))) {
            message = "An item or a scale is called '" + name + "' already. Choose another name.";
        } else if (items(choices).isEmpty()) {
            message = "Tick the scale's items in the list below.";
        } else if (!ownItems(work).isEmpty()
                && ownItems(work).size() < items(choices).size()) {
            message = "A scale is of ratings, or of what P2 answered alone, and not of both. Untick "
                    + Names.list(ownItems(work)) + ", or the others.";
        } else if (!(Condition.number(choices.text(MIN)) < Condition.number(choices.text(MAX)))) {
            message = "Give the lowest and the highest answer as numbers, such as 1 and 5.";
            field = "design-scale-min";
        }
        return message.isEmpty() ? Optional.empty() : Optional.of(new Problem(message, Step.DESIGN, field));
    }

    /** Adds the scale to the key. A scale of ratings is ticked as a trait, in place of its items. */
    static Choices save(Workspace work) {
        Choices choices = work.choices();
        String name = choices.text(NAME).strip();
        String was = choices.text(OPEN);
        List<ScaleScore.Item> items = items(choices).stream()
                .map(item -> new ScaleScore.Item(
                        item,
                        choices.list(REVERSED).contains(item),
                        Condition.number(choices.text(MIN)),
                        Condition.number(choices.text(MAX))))
                .toList();
        ScaleKey key = ScaleKey.of(choices);
        Choices saved = (was.equals(name) ? key : key.with(was, List.of()))
                .with(name, items)
                .into(close(choices));
        for (String trait :
                Stream.concat(Stream.of(was), items(choices).stream()).toList()) {
            saved = saved.minus(DesignStep.TRAITS, trait);
        }
        return ownItems(work).isEmpty() ? saved.plus(DesignStep.TRAITS, name) : saved;
    }

    /** Returns the ticked items that P2 answered alone. */
    private static List<String> ownItems(Workspace work) {
        Set<String> own = new HashSet<>(columnsOfItems(work).keySet());
        DesignStep.items(work).forEach(own::remove);
        return items(work.choices()).stream().filter(own::contains).toList();
    }

    static View view(Workspace work, Form form) {
        Choices choices = work.choices();
        Map<String, String> columns = columnsOfItems(work);
        items(choices).forEach(item -> columns.putIfAbsent(item, item));
        Set<String> rated = Set.copyOf(DesignStep.items(work));
        Map<String, String> details =
                work.table().map(reading -> reading.data().source().details()).orElse(Map.of());
        return new View(
                choices.text(OPEN),
                List.of(
                        form.field(NAME, "Name of the scale"),
                        form.field(MIN, "Lowest answer"),
                        form.field(MAX, "Highest answer")),
                Naming.inNaturalOrder(columns.keySet()).stream()
                        .map(item -> new Item(
                                item,
                                details.getOrDefault("label:" + columns.get(item), rated.contains(item) ? "" : "(P2)"),
                                items(choices).contains(item),
                                choices.list(REVERSED).contains(item)))
                        .toList());
    }

    /** An item that is ticked as reversed is in the scale. */
    private static List<String> items(Choices choices) {
        return Stream.concat(choices.list(ITEMS).stream(), choices.list(REVERSED).stream())
                .distinct()
                .toList();
    }

    /** Returns each item with one of its columns: the ratings, and what P2 answered alone, which may be a moderator. */
    private static Map<String, String> columnsOfItems(Workspace work) {
        Map<String, String> columns = new LinkedHashMap<>();
        List<Triad> triads = Triad.of(work.choices());
        String template =
                DesignStep.templates(work.choices()).stream().findFirst().orElse(Triad.TRAIT);
        DesignStep.items(work).forEach(item -> columns.put(item, template.replace(Triad.TRAIT, item)));
        OptionsStep.personal(work, triads.stream().map(Triad::p2).toList())
                .forEach((item, own) -> columns.putIfAbsent(item, own.get(0)));
        columns.keySet().removeIf(item -> !work.numericColumns().contains(columns.get(item)));
        return columns;
    }

    private static double commonest(Stream<Double> values, double otherwise) {
        return values.collect(Collectors.groupingBy(value -> value, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(otherwise);
    }
}
