package org.repmodel.socialaccuracy.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.shared.Names;
import org.repmodel.socialaccuracy.shared.SocialAccuracyProcedure;

/** Checks that what matched {@code {item}} was asked in this study, and is a rating like the others. */
final class ItemAnswers {
    private static final int FEW_ROWS = 20;

    private ItemAnswers() {}

    /**
     * Returns the items that every role answered at least once.
     *
     * @throws InputException if a triad has no answer at all in some role
     */
    static List<String> answered(Dataset data, Layout layout, List<String> items, Consumer<Warning> warnings) {
        for (String template : layout.allTemplates()) {
            if (items.stream().allMatch(item -> isEmpty(data, template, item))) {
                throw new InputException("Every column of '" + template + "' is empty in "
                        + data.source().name() + ". Leave out that triad, or that role.");
            }
        }
        List<String> unanswered = items.stream()
                .filter(item -> layout.templates().values().stream()
                        .anyMatch(role -> role.stream().allMatch(template -> isEmpty(data, template, item))))
                .toList();
        if (!unanswered.isEmpty()) {
            warnings.accept(new Warning(
                    "items-dropped",
                    "These items were left out because some role never answered them: " + Names.list(unanswered)
                            + "."));
        }
        return items.stream()
                .filter(Predicate.not(Set.copyOf(unanswered)::contains))
                .toList();
    }

    private static boolean isEmpty(Dataset data, String template, String item) {
        Column column = data.column(template.replace(Layout.ITEM, item));
        return IntStream.range(0, column.size()).allMatch(column::isMissing);
    }

    /** Finds items such as a duration or an age, whose mean is further from the usual range than that range is wide. */
    static Optional<Warning> offScale(Study study, String role, List<String> items) {
        Column[][] ratings = study.ratings(role);
        List<DoubleSummaryStatistics> answers = new ArrayList<>();
        for (int item = 0; item < items.size(); item++) {
            DoubleSummaryStatistics summary = new DoubleSummaryStatistics();
            for (Column[] triad : ratings) {
                Arrays.stream(study.rows())
                        .mapToDouble(triad[item]::number)
                        .filter(Double::isFinite)
                        .forEach(summary);
            }
            answers.add(summary);
        }
        // The answers of a few people do not span an item's scale, so the range is then taken over more of the items.
        double share = study.rows().length < FEW_ROWS ? 0.2 : 0.5;
        double low = quantile(answers.stream().mapToDouble(DoubleSummaryStatistics::getMin), share);
        double high = quantile(answers.stream().mapToDouble(DoubleSummaryStatistics::getMax), 1 - share);
        DoublePredicate far = mean -> high > low && (mean > 2 * high - low || mean < 2 * low - high);
        List<String> found = IntStream.range(0, items.size())
                .filter(item -> answers.get(item).getCount() > 0
                        && far.test(answers.get(item).getAverage()))
                .mapToObj(items::get)
                .toList();
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "suspect-item",
                        Message.of(
                                "Most items run from " + Names.number(low) + " to " + Names.number(high)
                                        + ", but these lie far outside that: " + Names.list(found)
                                        + ". They were used, and outweigh the rest. If they are not ratings on the same scale, choose the items with ",
                                SocialAccuracyProcedure.ITEMS,
                                ".")));
    }

    private static double quantile(DoubleStream values, double share) {
        double[] sorted = values.sorted().toArray();
        return sorted[(int) (share * sorted.length)];
    }
}
