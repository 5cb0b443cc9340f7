package org.repmodel.socialaccuracy.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.Source;
import org.repmodel.api.estimation.Matrix;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Triad;
import org.repmodel.api.shared.Joined;
import org.repmodel.api.shared.Names;
import org.repmodel.numerics.shared.Matrices;
import org.repmodel.socialaccuracy.SocialAccuracyRequest;

/** A request as the options of its provenance, which hold the items and their covariates so that no second file is needed. */
public final class Options {
    private static final String ROLE = "role ";
    private static final String COVARIATE = "covariate ";

    private Options() {}

    static Map<String, String> write(SocialAccuracyRequest request, Matrix covariates) {
        Map<String, String> options = new LinkedHashMap<>();
        Design design = request.design();
        if (!design.people().isEmpty()) {
            options.put(
                    "people",
                    Joined.of(design.people().stream().map(Triad::toString).toList(), ','));
        }
        design.roles().forEach((role, columns) -> options.put(ROLE + role, Joined.of(columns, ',')));
        design.grouping().column().ifPresent(column -> options.put("group", column));
        options.put("items", Joined.of(covariates.rowNames(), ','));
        request.itemCovariates()
                .ifPresent(
                        table -> options.put("item-covariates", table.source().name()));
        double[][] columns = Matrices.transpose(covariates.toArray());
        for (int k = 0; k < columns.length; k++) {
            options.put(
                    COVARIATE + covariates.columnNames().get(k),
                    Joined.of(Arrays.stream(columns[k]).mapToObj(Names::number).toList(), ','));
        }
        options.put("level", Names.number(request.level()));
        return options;
    }

    /** Returns the request that gives the same analysis again. */
    public static SocialAccuracyRequest read(Map<String, String> options) {
        Function<String, List<String>> list = name -> Joined.split(options.getOrDefault(name, ""), ',');
        Design.Builder design = Design.builder().people(list.apply("people").toArray(String[]::new));
        Optional.ofNullable(options.get("group")).ifPresent(design::group);
        List<Column> table = new ArrayList<>(List.of(Column.text("item", list.apply("items"))));
        for (String name : options.keySet()) {
            if (name.startsWith(ROLE)) {
                design.role(name.substring(ROLE.length()), list.apply(name));
            } else if (name.startsWith(COVARIATE)) {
                table.add(Column.numeric(
                        name.substring(COVARIATE.length()),
                        list.apply(name).stream()
                                .mapToDouble(text -> number(name, text))
                                .toArray()));
            }
        }
        SocialAccuracyRequest request = SocialAccuracyRequest.of(design.build())
                .withItems(list.apply("items"))
                .withLevel(number("level", options.getOrDefault("level", "0.95")));
        String file = options.get("item-covariates");
        if (file == null) {
            return request;
        }
        List<String> names = table.stream().map(Column::name).toList();
        return request.withItemCovariates(
                Dataset.of(table).withSource(new Source(file, "memory", Optional.empty(), Map.of(), names)));
    }

    private static double number(String option, String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new InputException("The saved option '" + option + "' has '" + text + "', which is not a number.", e);
        }
    }
}
