package org.repmodel.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.api.shared.Joined;
import org.repmodel.ui.shared.Commands;

/** The third step of an analysis of triads: a group or a moderator, and how to estimate. */
final class OptionsStep {
    private static final String COMPARE = "options.compare";
    private static final String MODERATOR = "moderator";
    private static final String MODERATOR_ROLE = "mod";
    private static final Set<String> OF_GROUPS = Set.of("--equal-groups", "--equal-params");
    private static final int MOST_OFFERED = 1000;

    private OptionsStep() {}

    static List<String> arguments(Workspace work) {
        Choices choices = work.choices();
        Arguments arguments = new Arguments();
        boolean moderated = choices.text(COMPARE).equals(MODERATOR);
        Set<String> given = new HashSet<>(DesignStep.roles(choices).keySet());
        Optional<ModelSpec> family = work.commands().rep().plugins().models().stream()
                .filter(model -> work.kind() == Kind.FIT
                        && model.id().equals(choices.text(moderated ? "options.moderated" : "options.model")))
                .findFirst();
        List<String> own = family.stream()
                .flatMap(model -> ownRoles(model).stream())
                .filter(role ->
                        !moderated && !choices.text("options.role-" + role).isEmpty())
                .toList();
        given.addAll(moderated ? List.of(MODERATOR_ROLE) : own);
        // A family that is chosen by name is given only the roles that it models.
        DesignStep.addTo(
                arguments, work, family.flatMap(model -> fitting(model, given)).orElse(given));
        own.forEach(role -> arguments.option("--role", role + "=" + choices.text("options.role-" + role)));
        arguments.option("--model", family.map(ModelSpec::id).orElse(""));
        boolean grouped = choices.text(COMPARE).equals("group");
        arguments.option("--group", grouped ? choices.text("options.group") : "");
        List<String> traits = choices.list(DesignStep.TRAITS);
        String moderator = moderated ? choices.text("options.moderator") : "";
        arguments.option("--moderator", traits.size() == 1 ? moderator.replace(Triad.TRAIT, traits.get(0)) : moderator);
        PlainForm.addTo(
                arguments,
                work,
                "options",
                general(work).stream()
                        .filter(flag -> grouped || !OF_GROUPS.contains(flag.name()))
                        .toList());
        return arguments.words();
    }

    static Optional<Problem> gap(Choices choices) {
        String compare = choices.text(COMPARE);
        return Set.of("group", MODERATOR).contains(compare)
                        && choices.text("options." + compare).isEmpty()
                ? Optional.of(new Problem(
                        "Choose the " + compare + "'s column, or compare nothing.", Step.OPTIONS, "options-" + compare))
                : Optional.empty();
    }

    static PlainForm.View view(Workspace work, Form form) {
        Set<String> given = new HashSet<>(DesignStep.roles(work.choices()).keySet());
        given.add(MODERATOR_ROLE);
        List<ModelSpec> models =
                work.kind() == Kind.FIT ? work.commands().rep().plugins().models() : List.of();
        Map<String, String> moderated = new LinkedHashMap<>();
        Map<String, String> families = Form.pairs("", "The one that uses the ratings given");
        for (ModelSpec model : models) {
            if (fitting(model, given)
                    .filter(roles -> roles.contains(MODERATOR_ROLE))
                    .isPresent()) {
                moderated.put(model.id(), Wording.capitalised(model.description()));
            } else if (model.roles().stream().anyMatch(roles -> !roles.contains(MODERATOR_ROLE))) {
                families.put(model.id(), Wording.capitalised(model.description()));
            }
        }
        List<Form.Field> main = new ArrayList<>(List.of(
                form.field(COMPARE, "What might change the agreement?")
                        .orElse("none")
                        .as(
                                "radios",
                                Form.pairs(
                                        "none",
                                        "Nothing: analyse all rows together",
                                        "group",
                                        "A group, such as a condition",
                                        MODERATOR,
                                        "A moderator, such as P2\u2019s empathy")),
                form.field("options.group", "Group")
                        .fills("--group")
                        .shownIf(COMPARE + "=group")
                        .as("select", groups(work)),
                form.field("options.moderator", "Moderator")
                        .fills("--moderator")
                        .shownIf(COMPARE + "=" + MODERATOR)
                        .as("select", moderators(work))));
        List<Form.Field> more = new ArrayList<>();
        if (!models.isEmpty()) {
            main.add(form.field("options.moderated", "What it moderates")
                    .shownIf(COMPARE + "=" + MODERATOR)
                    .as("select", moderated));
            more.add(form.field("options.model", "Model family")
                    .fills("--model")
                    .shownIf(COMPARE + "!=" + MODERATOR)
                    .as("select", families));
            models.stream()
                    .filter(model -> families.containsKey(model.id()))
                    .forEach(model -> ownRoles(model)
                            .forEach(role -> more.add(form.field(
                                            "options.role-" + role,
                                            "Columns of " + model.roleTitles().getOrDefault(role, role))
                                    .fills("--role")
                                    .offering("columns")
                                    .shownIf("options.model=" + model.id()))));
        }
        for (Commands.Flag flag : general(work)) {
            List<Form.Field> fields = PlainForm.fields(work, form, "options", flag);
            if (OF_GROUPS.contains(flag.name())) {
                fields.forEach(field -> field.shownIf(COMPARE + "=group"));
            }
            (flag.name().equals("--se") ? main : more).addAll(fields);
        }
        return new PlainForm.View(main, more, Form.needsShowing(more));
    }

    /** Returns the command's flags that need no guidance. */
    private static List<Commands.Flag> general(Workspace work) {
        Set<String> names = Set.of(
                "--se",
                "--estimator",
                "--cluster",
                "--level",
                "--draws",
                "--seed",
                "--equal-groups",
                "--equal-params",
                "--labels",
                "--unit",
                "--all");
        return work.commands().flags(work.kind().command()).stream()
                .filter(flag -> names.contains(flag.name()))
                .toList();
    }

    /** Returns the family's largest set of roles that are all given. */
    private static Optional<Set<String>> fitting(ModelSpec model, Set<String> given) {
        return model.roles().stream().filter(given::containsAll).max(Comparator.comparingInt(Set::size));
    }

    /** Returns the roles of a plugin's family that the drawing does not have. */
    private static List<String> ownRoles(ModelSpec model) {
        return model.roles().stream()
                .flatMap(Set::stream)
                .filter(role -> !Triad.ROLES.contains(role))
                .distinct()
                .sorted()
                .toList();
    }

    /** The ratings have few values too, and are left out. */
    private static Map<String, String> groups(Workspace work) {
        Set<String> rated = ratings(work);
        return Form.labelled(
                "Choose a column",
                work.table().stream()
                        .flatMap(reading -> reading.categories().stream())
                        .filter(column -> !rated.contains(column))
                        .sorted(Comparator.comparing(work.numericColumns()::contains))
                        .toList());
    }

    private static Set<String> ratings(Workspace work) {
        return DesignStep.templates(work.choices()).stream()
                .flatMap(template -> Naming.fillings(template, work.numericColumns()).stream()
                        .map(item -> template.replace(Triad.TRAIT, item)))
                .collect(Collectors.toSet());
    }

    /** Offers what each triad's P2, P1 or target has a column for, then the columns that all triads would share. */
    private static Map<String, String> moderators(Workspace work) {
        Map<String, String> offers = Form.pairs("", "Choose a moderator");
        List<Triad> triads = Triad.of(work.choices());
        Set<String> taken = new HashSet<>(ratings(work));
        Map<String, Function<Triad, String>> places = new LinkedHashMap<>();
        places.put("P2", Triad::p2);
        places.put("P1", Triad::p1);
        places.put("The target", Triad::target);
        places.forEach((place, person) -> personal(
                        work, triads.stream().map(person).toList())
                .forEach((measure, columns) -> {
                    offers.putIfAbsent(
                            Joined.of(columns, ','),
                            place + "\u2019s " + measure + " (" + String.join(", ", columns) + ")");
                    taken.addAll(columns);
                }));
        work.numericColumns().stream()
                .filter(column -> !taken.contains(column))
                .limit(MOST_OFFERED)
                .forEach(column -> offers.putIfAbsent(Joined.of(List.of(column), ','), column));
        return offers;
    }

    /** Returns the scales and columns, such as B_empathy and D_empathy, that each of these people has, by their name. */
    static Map<String, List<String>> personal(Workspace work, List<String> people) {
        Map<String, List<String>> found = new LinkedHashMap<>();
        ScaleKey key = ScaleKey.of(work.choices());
        List<String> everyone = Triad.of(work.choices()).stream()
                .flatMap(triad -> Stream.of(triad.target(), triad.p1(), triad.p2()))
                .toList();
        Set<String> rated = ratings(work);
        for (String form : people.isEmpty() ? List.<String>of() : List.of("%1$s_", "%1$s_%1$s_", "%1$s.")) {
            List<String> measures = new ArrayList<>(key.scales().keySet());
            measures.addAll(Naming.inNaturalOrder(
                    Naming.fillings(form.formatted(people.get(0)) + Triad.TRAIT, work.numericColumns())));
            for (String measure : measures) {
                List<String> columns = people.stream()
                        .map(person -> form.formatted(person) + measure)
                        .toList();
                if (everyone.stream().noneMatch(person -> measure.startsWith(person + form.charAt(4)))
                        && columns.stream().allMatch(column -> work.offers(column, key) && !rated.contains(column))) {
                    found.putIfAbsent(measure, columns);
                }
            }
        }
        return found;
    }
}
