package org.repmodel.socialaccuracy;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.model.Design;

/**
 * A social accuracy analysis to run. Each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Design design = Design.builder().p1("A_C_{item}", "C_A_{item}").p2("B_C_{item}", "D_A_{item}").build();
 * SocialAccuracy result = rep.socialAccuracy(data, SocialAccuracyRequest.of(design));
 * }</pre>
 *
 * @since 1.1
 */
public final class SocialAccuracyRequest {
    private final Design design;
    private final List<String> items;
    private final @Nullable Dataset itemCovariates;
    private final double level;

    private SocialAccuracyRequest(Design design, List<String> items, @Nullable Dataset itemCovariates, double level) {
        this.design = design;
        this.items = List.copyOf(items);
        this.itemCovariates = itemCovariates;
        this.level = level;
    }

    /**
     * Returns a request for every model whose roles the design has. The columns of its ratings have {@code {item}} in
     * their names. It may have people, a moderator and a group column.
     */
    public static SocialAccuracyRequest of(Design design) {
        return new SocialAccuracyRequest(design, List.of(), null, 0.95);
    }

    public Design design() {
        return design;
    }

    /** Returns the items that were asked for, or none for all that the roles share. */
    public List<String> items() {
        return items;
    }

    /** Chooses items by name, in which {@code *} stands for any text. */
    public SocialAccuracyRequest withItems(List<String> names) {
        return new SocialAccuracyRequest(design, names, itemCovariates, level);
    }

    /** Returns the columns that are needed if the items are named in full, and otherwise nothing: the data then decide. */
    public Optional<List<String>> columns() {
        if (items.isEmpty() || items.stream().anyMatch(item -> item.contains("*"))) {
            return Optional.empty();
        }
        return Optional.of(design.columns().stream()
                .flatMap(column -> items.stream().map(item -> column.replace("{item}", item)))
                .distinct()
                .toList());
    }

    public Optional<Dataset> itemCovariates() {
        return Optional.ofNullable(itemCovariates);
    }

    /** Adds terms from a table with a column {@code item} and numeric ones. Only its items are then used. */
    public SocialAccuracyRequest withItemCovariates(Dataset table) {
        return new SocialAccuracyRequest(design, items, table, level);
    }

    /** Returns the confidence level of intervals, by default 0.95. */
    public double level() {
        return level;
    }

    public SocialAccuracyRequest withLevel(double value) {
        return new SocialAccuracyRequest(
                design,
                items,
                itemCovariates,
                FitOptions.defaults().withLevel(value).level());
    }
}
