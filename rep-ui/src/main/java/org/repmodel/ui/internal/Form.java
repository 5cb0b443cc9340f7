package org.repmodel.ui.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes the fields of a step, with their values, and puts an error by the field that caused it. */
final class Form {
    private final Choices choices;
    private final Optional<Problem> problem;
    private final List<Field> fields = new ArrayList<>();

    Form(Choices choices, Optional<Problem> problem) {
        this.choices = choices;
        this.problem = problem;
    }

    /** One of a field's alternatives. */
    record Choice(String value, String label, boolean chosen) {}

    /** A labelled control. Its accessors are what the template "field" shows. */
    final class Field {
        private final String name;
        private final int index;
        private final String label;
        private String control = "text";
        private String flag = "";
        private String term = "";
        private String phrase = "";
        private String hint = "";
        private String list = "";
        private String when = "";
        private String byDefault = "";
        private Map<String, String> alternatives = Map.of();

        private Field(String name, int index, String label) {
            this.name = name;
            this.index = index;
            this.label = label;
        }

        /** Names the flag that the field fills in, by which messages refer to it. */
        Field fills(String option) {
            flag = option;
            return this;
        }

        /** Names the word by which messages refer to the field, where several fields fill in one flag. */
        Field knownAs(String word) {
            term = word;
            return this;
        }

        /** Gives the words that take its flag's place in a message, where the label would not do. */
        Field called(String words) {
            phrase = words;
            return this;
        }

        /** Returns how a message refers to the field. {@code next} is what follows the flag there, and may be a value. */
        String mentioned(String next) {
            String word = next.isEmpty() ? "" : next.substring(1);
            if (!word.isEmpty() && alternatives.containsKey(word)) {
                return Wording.quoted(label + ": " + word);
            }
            return (phrase.isEmpty() ? Wording.quoted(label) : phrase) + next.replace('=', ' ');
        }

        Field explained(String text) {
            hint = text;
            return this;
        }

        /** Offers the entries of a datalist while the user types. */
        Field offering(String datalist) {
            list = datalist;
            return this;
        }

        /** Shows the field only while another has a value, as in "options.compare=group"; "!=" is the reverse. */
        Field shownIf(String condition) {
            when = condition;
            return this;
        }

        Field orElse(String value) {
            byDefault = value;
            return this;
        }

        /** Makes the field a control such as "area", "checkbox", "select", "radios" or "checks". */
        Field as(String kind, Map<String, String> labelsByValue) {
            control = kind;
            alternatives = labelsByValue;
            return this;
        }

        Field as(String kind) {
            return as(kind, Map.of());
        }

        String name() {
            return name;
        }

        String id() {
            return Form.id(name, index);
        }

        String label() {
            return label;
        }

        String flag() {
            return flag;
        }

        String term() {
            return term;
        }

        String hint() {
            return hint;
        }

        String list() {
            return list;
        }

        String control() {
            return control;
        }

        /** Returns the height of a box that shows the whole value. */
        long rows() {
            return Math.min(12, Math.max(2, value().lines().count() + 1));
        }

        String when() {
            return when;
        }

        Map<String, Boolean> is() {
            return Map.of(control, true);
        }

        String value() {
            return choices.has(name) ? choices.text(name, index) : byDefault;
        }

        /** A value that is no longer on offer is still shown, so that no choice changes unseen. */
        List<Choice> options() {
            List<String> chosen = control.equals("checks") ? choices.list(name) : List.of(value());
            Map<String, String> all = new LinkedHashMap<>(alternatives);
            chosen.stream().filter(value -> !value.isEmpty()).forEach(value -> all.putIfAbsent(value, value));
            return all.entrySet().stream()
                    .map(each -> new Choice(each.getKey(), each.getValue(), chosen.contains(each.getKey())))
                    .toList();
        }

        boolean many() {
            return alternatives.size() > 12;
        }

        String error() {
            return problem.filter(found -> found.field().equals(id()))
                    .map(Problem::message)
                    .orElse("");
        }
    }

    static String id(String name, int index) {
        return name.replaceAll("\\W", "-") + (index == 0 ? "" : "-" + (index + 1));
    }

    Field field(String name, String label) {
        return field(name, 0, label);
    }

    /** Returns one of several fields that share a name. */
    Field field(String name, int index, String label) {
        Field field = new Field(name, index, label);
        fields.add(field);
        return field;
    }

    List<Field> fields() {
        return List.copyOf(fields);
    }

    /** Returns whether a group of fields that is usually folded away has to be open. */
    static boolean needsShowing(List<Field> group) {
        return group.stream()
                .anyMatch(field -> !field.error().isEmpty() || !field.value().equals(field.byDefault));
    }

    /** Returns values that are their own labels, after one empty value with this label if it is not empty. */
    static Map<String, String> labelled(String none, Collection<String> values) {
        Map<String, String> labels = new LinkedHashMap<>(none.isEmpty() ? Map.of() : Map.of("", none));
        values.forEach(value -> labels.put(value, value));
        return labels;
    }

    /** Returns values and their labels, given in turn. */
    static Map<String, String> pairs(String... valuesAndLabels) {
        Map<String, String> labels = new LinkedHashMap<>();
        for (int i = 0; i < valuesAndLabels.length; i += 2) {
            labels.put(valuesAndLabels[i], valuesAndLabels[i + 1]);
        }
        return labels;
    }
}
