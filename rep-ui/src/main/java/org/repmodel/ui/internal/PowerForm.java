package org.repmodel.ui.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.repmodel.ui.shared.Commands;

/** The form of a power analysis. */
final class PowerForm {
    private static final Map<String, String> EFFECTS =
            Form.pairs("hc", "Hearsay consensus", "ha", "Hearsay accuracy", "da", "Direct accuracy");
    private static final Set<String> GENERAL = Set.of("--se", "--estimator", "--level", "--seed");

    private PowerForm() {}

    static PlainForm.View view(Workspace work, Form form) {
        List<Form.Field> main = new ArrayList<>();
        Map<String, String> hints = Map.of(
                "hc", "The smallest correlation of P1\u2019s and P2\u2019s views that matters.",
                "ha", "That of P2\u2019s view and the target\u2019s own. Leave it empty if there are no self-ratings.",
                "da", "That of P1\u2019s view and the target\u2019s own.");
        EFFECTS.forEach((name, title) -> main.add(form.field("power." + name, title)
                .fills("--effect")
                .knownAs(name)
                .orElse(name.equals("hc") ? "0.3" : "")
                .explained(hints.getOrDefault(name, ""))));
        main.add(form.field("power.triads", "Triads in each group")
                .fills("--triads")
                .orElse("2")
                .explained("Two people who meet, and each tell a listener, make 2."));
        main.add(form.field("power.n", "Numbers of groups to try").fills("--n").orElse("25, 50, 100"));
        main.add(form.field("power.target-power", "Power to reach")
                .fills("--target-power")
                .orElse("0.8")
                .explained("Finds the smallest number of groups that has it. May be empty."));
        List<Form.Field> more = new ArrayList<>(
                List.of(
                        form.field("power.missing-rate", "Share of ratings missing")
                                .fills("--missing-rate")
                                .explained("Such as 0.05."),
                        form.field("power.draws", "Simulated studies")
                                .fills("--draws")
                                .orElse("2000"),
                        form.field("power.pilot", "Pilot")
                                .fills("--pilot")
                                .as("select", Form.labelled("None", work.otherFiles()))
                                .explained(
                                        "A result that was downloaded as JSON and dropped with the data. It gives the design, and the effects that are left empty.")));
        general(work).forEach(flag -> more.addAll(PlainForm.fields(work, form, "power", flag)));
        return new PlainForm.View(main, more, Form.needsShowing(more));
    }

    static List<String> arguments(Workspace work) {
        Map<String, String> values = new HashMap<>();
        Form form = new Form(work.choices(), Optional.empty());
        view(work, form);
        form.fields().forEach(field -> values.put(field.name(), field.value().strip()));
        Function<String, String> value = name -> values.getOrDefault("power." + name, "");
        Arguments arguments = new Arguments()
                .list(
                        "--effect",
                        EFFECTS.keySet().stream()
                                .filter(name -> !value.apply(name).isEmpty())
                                .map(name -> name + "=" + value.apply(name).replace(',', '.'))
                                .toList())
                .option("--triads", value.apply("pilot").isEmpty() ? value.apply("triads") : "")
                .option("--n", value.apply("n").replaceAll("[\\s,;]+", ","));
        Stream.of("target-power", "missing-rate", "draws", "pilot")
                .forEach(name -> arguments.option("--" + name, value.apply(name)));
        PlainForm.addTo(arguments, work, "power", general(work));
        return arguments.words();
    }

    private static List<Commands.Flag> general(Workspace work) {
        return work.commands().flags(Kind.POWER.command()).stream()
                .filter(flag -> GENERAL.contains(flag.name()))
                .toList();
    }
}
