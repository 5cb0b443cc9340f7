package org.repmodel.sdk.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.Model;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.result.ModelDescription;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Words;
import org.repmodel.groupmod.shared.Equality;
import org.repmodel.groupmod.shared.MultiGroupTable;
import org.repmodel.io.shared.syntax.SyntaxPrinter;

/** Chooses the model family for a design, and builds its table with the groups. */
public final class Families {
    /** A model with its groups, and what is held equal over them. */
    public record Built(ModelDescription description, Equality equality) {}

    private final List<ModelSpec> specs;

    public Families(List<ModelSpec> specs) {
        this.specs = specs;
    }

    /** Returns the family that a design names, or else all of them. */
    public List<ModelSpec> candidates(Design design) {
        if (design.model().isEmpty()) {
            return specs;
        }
        String id = design.model().get();
        return List.of(specs.stream()
                .filter(spec -> spec.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "model", id, specs.stream().map(ModelSpec::id).toList())));
    }

    /** Builds the model for these groups. The description's design names the family and the groups. */
    public Built build(Design design, List<String> groups, Consumer<Warning> warnings) {
        ModelSpec spec = choose(design);
        Model model = spec.build(design);
        if (model.structure() != design.structure()) {
            throw new InputException(
                    "The model " + spec.id() + " has no " + Words.of(design.structure()) + " structure.");
        }
        Grouping grouping = design.grouping();
        Equality equality = Equality.of(grouping, model, groups, warnings);
        ParameterTable table = MultiGroupTable.of(model.table(), groups, equality, grouping.genericLabels());
        Design resolved = design.toBuilder()
                .model(spec.id())
                .grouping(grouping.withGroups(groups.toArray(new String[0])))
                .build();
        return new Built(
                new ModelDescription(spec.id(), spec.description(), resolved, model, table, SyntaxPrinter.print(table)),
                equality);
    }

    /** Returns the one family that uses exactly the design's roles. */
    public ModelSpec choose(Design design) {
        Set<String> roles = design.roles().keySet();
        List<ModelSpec> candidates = candidates(design);
        List<ModelSpec> fitting =
                candidates.stream().filter(spec -> spec.roles().contains(roles)).toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (fitting.size() > 1) {
            throw new InputException("Several models use these roles: "
                    + Names.list(fitting.stream().map(ModelSpec::id).toList()) + ". Choose one with --model.");
        }
        StringBuilder message = new StringBuilder(
                roles.isEmpty()
                        ? "Name the columns of each role, as in --p1 A_C,C_A --p2 B_C,D_A."
                        : design.model()
                                        .map(id -> "The model " + id + " cannot use")
                                        .orElse("No model uses") + " the roles " + Names.list(roles) + ".");
        if (roles.equals(Set.of("self", "p1", "mod"))) {
            message.append(" For self with P1, give self as --rating-1 and P1 as --rating-2.");
        }
        message.append(" The roles of each model are:");
        for (ModelSpec spec : candidates) {
            message.append("\n  ").append(spec.id()).append(": ");
            message.append(spec.roles().stream()
                    .map(set -> String.join(" + ", new TreeSet<>(set)))
                    .collect(Collectors.joining("; ")));
        }
        throw new InputException(message.toString());
    }
}
