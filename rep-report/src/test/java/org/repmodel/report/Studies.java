package org.repmodel.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.model.Design;

/** Seeded data sets, and analyses of them with the options that change what a report says. */
final class Studies {
    private final Random random;
    private final int rows;

    Studies(long seed, int rows) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.rows = rows;
    }

    @SafeVarargs
    final <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private double[] values(IntToDoubleFunction value) {
        return IntStream.range(0, rows).mapToDouble(value).toArray();
    }

    private double[] noise() {
        return values(row -> random.nextGaussian());
    }

    private Column groups(String name, int count) {
        return Column.text(
                name,
                IntStream.range(0, rows)
                        .mapToObj(row -> "condition " + (char) ('A' + row % count))
                        .toList());
    }

    /** Returns two triads' ratings of each trait. Effects differ by group, and many are near the bound of significance. */
    Dataset ratings(List<String> traits, int groups, boolean twoValued) {
        List<Column> columns = new ArrayList<>(List.of(
                groups("group", groups), Column.numeric("class", values(row -> Math.floorDiv(row, 4)))));
        double[] moderator = twoValued ? values(row -> random.nextInt(2)) : noise();
        columns.add(Column.numeric("empathy", moderator));
        for (String trait : traits) {
            double[] slopes = random.doubles(groups, -0.5, 0.6).toArray();
            double interaction = oneOf(0.0, 0.2, -0.4);
            double shift = oneOf(0.0, 0.2, -0.3);
            double order = oneOf(0.0, 0.0, 0.0, 0.6);
            for (int triad : List.of(1, 2)) {
                double[] self = noise();
                double[] p2 = values(row -> 0.2 * self[row] + random.nextGaussian());
                columns.add(Column.numeric("self" + triad + trait, self));
                columns.add(Column.numeric("p2" + triad + trait, p2));
                columns.add(Column.numeric(
                        "p1" + triad + trait,
                        values(row -> random.nextInt(25) == 0
                                ? Double.NaN
                                : shift
                                        + order * triad
                                        + (slopes[row % groups] + interaction * moderator[row]) * p2[row]
                                        + random.nextGaussian())));
            }
        }
        return Dataset.of(columns);
    }

    static Design.Builder consensus(String trait) {
        return Design.builder().p1("p11" + trait, "p12" + trait).p2("p21" + trait, "p22" + trait);
    }

    /** Returns four items for each factor, which depends on the one before it. */
    Dataset items(List<String> factors, int groups) {
        List<Column> columns = new ArrayList<>(List.of(groups("group", groups)));
        double[] factor = noise();
        for (String name : factors) {
            double[] cause = factor;
            double slope = oneOf(0.0, 0.15, -0.2, 0.5);
            double[] own = values(row -> slope * cause[row] + random.nextGaussian());
            IntStream.rangeClosed(1, 4)
                    .forEach(item -> columns.add(Column.numeric(
                            name + "_item" + item, values(row -> own[row] + 0.6 * random.nextGaussian()))));
            factor = own;
        }
        return Dataset.of(columns);
    }

    static String measurement(List<String> factors) {
        return factors.stream()
                .map(name -> "F =~ F_item1 + F_item2 + F_item3 + F_item4\n".replace("F", name))
                .collect(Collectors.joining());
    }

    static String chain(List<String> factors) {
        return measurement(factors)
                + IntStream.range(1, factors.size())
                        .mapToObj(i -> factors.get(i) + " ~ " + factors.get(i - 1) + "\n")
                        .collect(Collectors.joining());
    }

    /** Returns effects in clusters of three, with a factor and a number that may moderate them. */
    Dataset effects() {
        double mean = oneOf(0.0, 0.1, -0.15);
        double slope = oneOf(0.0, 0.06, -0.1);
        double[] clusters = noise();
        double[] age = noise();
        return Dataset.of(List.of(
                Column.text(
                        "study",
                        IntStream.range(0, rows)
                                .mapToObj(row -> "National Foundation for Research (" + (1990 + row / 3) + ")")
                                .toList()),
                Column.numeric(
                        "y",
                        values(row -> mean
                                + slope * (age[row] + row % 2)
                                + 0.2 * clusters[row / 3]
                                + 0.2 * random.nextGaussian())),
                Column.numeric("v", values(row -> 0.01 + 0.04 * random.nextDouble())),
                Column.numeric("age", age),
                groups("kind", 2)));
    }

    /** Returns four items with a factor within teams of five, and one between them. */
    Dataset teams() {
        List<Column> columns = new ArrayList<>(List.of(Column.numeric("team", values(row -> Math.floorDiv(row, 5)))));
        double[] within = noise();
        double[] between = noise();
        for (int item = 1; item <= 4; item++) {
            double[] own = noise();
            columns.add(Column.numeric(
                    "y" + item,
                    values(row -> within[row] + between[row / 5] + 0.6 * own[row / 5] + random.nextGaussian())));
        }
        return Dataset.of(columns);
    }
}
