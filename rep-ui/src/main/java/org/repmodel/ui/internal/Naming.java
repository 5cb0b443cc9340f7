package org.repmodel.ui.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repmodel.api.shared.Limits;

/** Proposes a design from the names of the columns, such as A_C_warmth for A's rating of C. It is only a proposal. */
final class Naming {
    private static final String PERSON = "([\\p{L}\\d]{1,12})";
    private static final List<String> MARKS = List.of("_", ".", "-");

    /** Follows the people in the name of a rating from hearsay, where they alone would not tell it from P1's. */
    private static final String HEARD = "heard";

    private final Collection<String> columns;
    private final String mark;
    private final boolean peopleFirst;
    /** For each target, those who rated them, in alphabetical order. */
    private final Map<String, Set<String>> raters = new TreeMap<>();

    /** For each target, those whose ratings are marked as hearsay. */
    private final Map<String, Set<String>> listeners = new TreeMap<>();

    private Naming(Collection<String> columns, String mark, boolean peopleFirst) {
        this.columns = columns;
        this.mark = mark;
        this.peopleFirst = peopleFirst;
        String pair = PERSON + Pattern.quote(mark) + PERSON;
        Pattern form = Pattern.compile(
                peopleFirst ? pair + "(?:" + Pattern.quote(mark) + "(.+))?" : ".+" + Pattern.quote(mark) + pair);
        List<Matcher> named =
                columns.stream().map(form::matcher).filter(Matcher::matches).toList();
        Set<String> people = named.stream().map(name -> name.group(1)).collect(Collectors.toSet());
        for (Matcher name : named) {
            // A_B_C_warmth is what A thinks that B thinks of C, and no rating of B.
            String rest = peopleFirst ? Objects.requireNonNullElse(name.group(3), "") : "";
            boolean meta = rest.contains(mark) && people.contains(rest.substring(0, rest.indexOf(mark)));
            if (!meta) {
                (isHeard(rest) ? listeners : raters)
                        .computeIfAbsent(name.group(2), unused -> new TreeSet<>())
                        .add(name.group(1));
            }
        }
        // B_empathy and D_empathy have the form of ratings too. A target is someone who rates, or has a name like
        // theirs.
        raters.entrySet()
                .removeIf(target -> !people.contains(target.getKey())
                        && !listeners.containsKey(target.getKey())
                        && (target.getValue().stream()
                                        .anyMatch(rater -> rater.length()
                                                != target.getKey().length())
                                || target.getKey().chars().allMatch(Character::isDigit)));
    }

    /** Returns the way of naming that accounts for the most triads. */
    static Naming of(Collection<String> columns) {
        return Stream.of(true, false)
                .flatMap(first -> MARKS.stream().map(mark -> new Naming(columns, mark, first)))
                .max(Comparator.comparingInt(naming -> naming.named().size()))
                .orElseThrow();
    }

    /** Returns the triads that the names show; else the usual design, with no columns. */
    List<Triad> triads() {
        List<Triad> named = named();
        if (!named.isEmpty()) {
            return named;
        }
        Map<String, String> byRole = new HashMap<>();
        for (String role : Triad.ROLES) {
            columns.stream()
                    .filter(name -> name.matches("(?i)" + role + "[_.-].+"))
                    .findFirst()
                    .ifPresent(name -> byRole.put(role, name.substring(0, role.length() + 1) + Triad.TRAIT));
        }
        return byRole.size() > 1
                ? List.of(new Triad("T", "A", "B", byRole))
                : List.of(new Triad("C", "A", "B", Map.of()), new Triad("A", "C", "D", Map.of()));
    }

    /** P1 met the target, so the target has mostly rated them too. */
    private List<Triad> named() {
        List<Triad> triads = new ArrayList<>();
        raters.forEach((target, all) -> {
            List<String> others = all.stream()
                    .filter(rater -> !rater.equals(target))
                    .sorted(Comparator.comparing(
                            rater -> !raters.getOrDefault(rater, Set.of()).contains(target)))
                    .toList();
            Collection<String> heard =
                    listeners.isEmpty() ? others.stream().skip(1).toList() : listeners.getOrDefault(target, Set.of());
            for (String teller : listeners.isEmpty() ? others.stream().limit(1).toList() : others) {
                heard.stream()
                        .filter(listener -> !listener.equals(teller))
                        .forEach(listener -> triads.add(withColumns(target, teller, listener)));
            }
        });
        triads.sort(Comparator.comparing(Triad::p1));
        return triads.size() > Limits.VARIABLES / Triad.ROLES.size() ? List.of() : triads;
    }

    /** Returns the triad of these people, with the columns that the data have for them. */
    Triad withColumns(String target, String p1, String p2) {
        Triad bare = new Triad(target, p1, p2, Map.of());
        Map<String, String> found = new HashMap<>();
        for (String role : Triad.ROLES) {
            String people = String.join(mark, bare.people(role));
            String marked =
                    switch (role) {
                        case "p1" -> people;
                        case "p2" -> people + mark + HEARD;
                        case "self" -> target + mark + "self";
                        default -> people + mark + "meta";
                    };
            column(marked).or(() -> column(people)).ifPresent(column -> found.put(role, column));
        }
        return new Triad(target, p1, p2, found);
    }

    /** Returns the column of this name, or else the template of those that have it beside a trait's. */
    private Optional<String> column(String stem) {
        String template = peopleFirst ? stem + mark + Triad.TRAIT : Triad.TRAIT + mark + stem;
        return columns.contains(stem)
                ? Optional.of(stem)
                : Optional.of(template)
                        .filter(any -> !fillings(template, columns).isEmpty());
    }

    private boolean isHeard(String rest) {
        return rest.equals(HEARD) || rest.startsWith(HEARD + mark);
    }

    /** Returns what stands for the trait in each column that fits a template. */
    static List<String> fillings(String template, Collection<String> columns) {
        int at = template.indexOf(Triad.TRAIT);
        String before = template.substring(0, Math.max(0, at));
        String after = at < 0 ? "" : template.substring(at + Triad.TRAIT.length());
        return columns.stream()
                .filter(name -> at >= 0
                        && name.length() > before.length() + after.length()
                        && name.startsWith(before)
                        && name.endsWith(after))
                .map(name -> name.substring(before.length(), name.length() - after.length()))
                .toList();
    }

    /** Returns names in the order in which people number them: bfi_2 before bfi_10. */
    static List<String> inNaturalOrder(Collection<String> names) {
        Pattern digits = Pattern.compile("\\d{1,9}");
        return names.stream().noneMatch(name -> digits.matcher(name).find())
                ? List.copyOf(names)
                : names.stream()
                        .sorted(Comparator.comparing(name -> digits.matcher(name)
                                .replaceAll(
                                        number -> "0".repeat(9 - number.group().length()) + number.group())))
                        .toList();
    }
}
