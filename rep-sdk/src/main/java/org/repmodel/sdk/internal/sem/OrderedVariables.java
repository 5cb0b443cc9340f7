package org.repmodel.sdk.internal.sem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.SemRequest;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.option.OrderedOptions;
import org.repmodel.api.shared.Names;
import org.repmodel.sdk.internal.OrderedColumns;

/** Tells which variables of a general model are ordered: those that the options name, and those with thresholds. */
final class OrderedVariables {
    private OrderedVariables() {}

    /**
     * Returns a request's options, with the default estimator of ordered variables if it has any.
     *
     * @throws InputException if the request cannot have them
     */
    static FitOptions options(SemRequest request, Specification model, boolean matrices) {
        FitOptions options = request.options();
        if (options.ordered().isEmpty() && withThresholds(model).isEmpty()) {
            if (request.model().parameterization() != SemModel.Parameterization.DELTA) {
                throw new InputException(Message.of(
                        OrderedOptions.PARAMETERIZATION,
                        " is only for ordered items. Name them with ",
                        OrderedOptions.ORDERED,
                        "."));
            }
            return options;
        }
        if (request.isSam()) {
            throw new InputException(Message.of(
                    "SAM cannot fit ordered items. Leave out ",
                    OrderedOptions.ORDERED,
                    " and any thresholds, or fit it as a structural equation model (sem)."));
        }
        if (matrices) {
            throw new InputException(Message.of(
                    "Ordered items need rows of data, not a matrix. Leave out ",
                    OrderedOptions.ORDERED,
                    " and any thresholds."));
        }
        return options.estimator().isPresent() ? options : options.withEstimator(OrderedColumns.DEFAULT_ESTIMATOR);
    }

    private static List<String> withThresholds(Specification model) {
        return model.syntax()
                .map(syntax -> List.copyOf(syntax.writtenThresholds().keySet()))
                .orElseGet(() -> model.model().table().orElseThrow().ordered());
    }

    /**
     * Returns them in the model's order. As in lavaan, a column that the model does not use may be named, and an exogenous
     * predictor stays a number.
     */
    static List<String> of(Specification model, FitOptions options, Dataset data, Consumer<Warning> warnings) {
        if (model.syntax().isEmpty() || options.ordered().isEmpty()) {
            return withThresholds(model).stream()
                    .filter(model.observed()::contains)
                    .toList();
        }
        List<String> predictors = model.syntax().get().exogenous();
        Set<String> chosen = new HashSet<>(withThresholds(model));
        for (String name : OrderedColumns.namesAll(options) ? model.observed() : options.ordered()) {
            List<String> found = Names.matches(name, model.observed());
            if (model.observed().contains(name) || found.size() == 1) {
                chosen.add(model.observed().contains(name) ? name : found.get(0));
            } else if (Names.matches(name, data.source().columnNames()).isEmpty()) {
                throw new InputException(Message.of(
                        OrderedOptions.ORDERED,
                        " names '" + name + "', which is no observed variable of the model and no column of the data."
                                + Names.suggestion(name, model.observed())));
            }
        }
        List<String> asNumbers = predictors.stream().filter(chosen::contains).toList();
        if (!asNumbers.isEmpty() && !OrderedColumns.namesAll(options)) {
            warnings.accept(new Warning(
                    "ordered-predictor",
                    "An exogenous predictor has no thresholds, so it counts as a number: " + Names.list(asNumbers)
                            + ". To compare its categories, make a dummy column of 0 and 1 for each but one."));
        }
        List<String> ordered = model.observed().stream()
                .filter(name -> chosen.contains(name) && !predictors.contains(name))
                .toList();
        if (ordered.isEmpty()) {
            throw new InputException(Message.of(
                    OrderedOptions.ORDERED, " names no item or outcome of the model. Name some, or leave it out."));
        }
        model.products().forEach((product, parts) -> {
            if (ordered.contains(product) || parts.stream().anyMatch(ordered::contains)) {
                throw new InputException(Message.of(
                        "The product '" + product
                                + "' cannot be formed: the response behind an ordered variable is not observed. Leave its variables out of ",
                        OrderedOptions.ORDERED,
                        "."));
            }
        });
        return ordered;
    }

    /** Returns the number of each one's thresholds, by the categories in the rows that the fit will use. */
    static Map<String, Integer> thresholds(
            List<String> ordered,
            Specification model,
            Dataset data,
            List<String> groups,
            FitOptions options,
            boolean keepsIncomplete) {
        Map<String, Integer> thresholds = new LinkedHashMap<>();
        if (ordered.isEmpty() || model.syntax().isEmpty()) {
            return thresholds;
        }
        List<String> given = model.model().options().randomX()
                ? List.of()
                : model.syntax().get().exogenous();
        List<String> needed = new ArrayList<>(keepsIncomplete ? given : model.observed());
        options.cluster().ifPresent(needed::add);
        OrderedColumns columns = new OrderedColumns(data, model.model().group(), groups, needed);
        for (String name : ordered) {
            Message asNumber = model.syntax()
                    .get()
                    .lineOfThresholds(name)
                    .map(line -> Message.of("The | on line " + line
                            + " of the model makes it ordered. To fit it as a number, remove its thresholds."))
                    .orElse(OrderedColumns.UNLIST);
            thresholds.put(name, columns.thresholds(List.of(name), asNumber));
        }
        return thresholds;
    }
}
