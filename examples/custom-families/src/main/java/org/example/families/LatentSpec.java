package org.example.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.repmodel.api.InputException;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.ExchangeableModel;
import org.repmodel.api.model.ExchangeableModel.Level;
import org.repmodel.api.model.Model;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;

/** Hearsay consensus without measurement error. Each rating is three items, which a role lists rating by rating. */
public final class LatentSpec implements ModelSpec {
    private static final int ITEMS = 3;

    @Override
    public String id() {
        return "latent";
    }

    @Override
    public String description() {
        return "hearsay consensus of latent ratings";
    }

    @Override
    public List<Set<String>> roles() {
        return List.of(Set.of("p1", "p2"));
    }

    @Override
    public Model build(Design design) {
        Design.Builder factors = design.toBuilder();
        List<Parameter> rows = new ArrayList<>();
        design.roles().forEach((role, items) -> {
            if (items.size() % ITEMS != 0) {
                throw new InputException("The latent model needs " + ITEMS + " items for each rating, but " + role
                        + " has " + items.size() + " columns. List the first rating's items, then the second's.");
            }
            List<String> names = new ArrayList<>();
            for (int first = 0; first < items.size(); first += ITEMS) {
                String factor = "latent_" + role + "_" + (names.size() + 1);
                names.add(factor);
                rows.addAll(measurement(role, factor, items.subList(first, first + ITEMS)));
            }
            factors.role(role, names);
        });
        // The factors relate as the ratings of a consensus model do, whoever the people are.
        Model consensus = ExchangeableModel.of(factors.build())
                .role("p1", Level.P1, "P1")
                .role("p2", Level.P2, "P2")
                .within("p1", "p2", "hc", "latent hearsay consensus")
                .mainEffects("hc")
                .build();
        rows.addAll(consensus.table().rows());
        return Model.of(ParameterTable.of(rows), consensus.effects(), consensus.triads());
    }

    /** The first item sets the factor's unit and origin. A shared name makes an item work alike in every triad. */
    private static List<Parameter> measurement(String role, String factor, List<String> items) {
        List<Parameter> rows = new ArrayList<>();
        for (int i = 0; i < ITEMS; i++) {
            String item = items.get(i);
            String suffix = "_" + role + "_" + (i + 1);
            Parameter loading = Parameter.loading(factor, item);
            Parameter intercept = Parameter.intercept(item);
            rows.add(i == 0 ? loading.fixedAt(1) : loading.named("loading" + suffix));
            rows.add(i == 0 ? intercept.fixedAt(0) : intercept.named("intercept" + suffix));
            rows.add(Parameter.covariance(item, item).named("error" + suffix));
        }
        return rows;
    }
}
