package org.repmodel.api.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.Warning;
import org.repmodel.api.shared.Names;

/** The texts of a column's cells, each distinct text stored once. */
final class Texts {
    static final int NONE = 0;

    /** For each row {@link #NONE}, or the place of its text in {@link #words} plus one. */
    private final int[] codes;

    private final List<String> words;
    private final List<String> order;
    private final boolean declared;

    /** {@code declared} says that the file lists these texts as levels or labels, so that each is meant as it is. */
    Texts(int[] codes, List<String> words, List<String> order, boolean declared) {
        this.codes = codes;
        this.words = words;
        this.order = order;
        this.declared = declared;
    }

    static Texts of(List<? extends @Nullable String> values, List<String> order) {
        Dictionary dictionary = new Dictionary();
        int[] codes = new int[values.size()];
        int row = 0;
        for (String value : values) {
            codes[row++] = value == null ? NONE : dictionary.code(value);
        }
        return new Texts(codes, dictionary.words(), List.copyOf(order), !order.isEmpty());
    }

    /** Gives each labelled number its label. Values that share a label stay apart, as "label (value)". */
    static Texts labels(Column column, @Nullable Texts own, Map<Double, String> labels) {
        Map<String, Integer> uses = new HashMap<>();
        for (String label : labels.values()) {
            uses.put(label, uses.getOrDefault(label, 0) + 1);
        }
        Dictionary dictionary = new Dictionary();
        int[] codes = new int[column.size()];
        for (int row = 0; row < codes.length; row++) {
            double value = column.number(row) + 0.0;
            String label = Double.isNaN(value) ? null : labels.get(value);
            if (label == null || label.isBlank()) {
                label = own == null ? null : own.get(row);
            } else if (uses.getOrDefault(label, 0) > 1) {
                label += " (" + Names.number(value) + ")";
            }
            codes[row] = label == null ? NONE : dictionary.code(label);
        }
        return new Texts(codes, dictionary.words(), List.of(), true);
    }

    /** Returns the pieces one below the other. An order is kept only if every piece with texts has one. */
    static Texts stacked(List<Optional<Texts>> pieces, int[] sizes) {
        Dictionary dictionary = new Dictionary();
        int[] codes = new int[Arrays.stream(sizes).sum()];
        Set<String> order = new LinkedHashSet<>();
        boolean declared = true;
        int start = 0;
        for (int i = 0; i < sizes.length; i++) {
            Texts piece = pieces.get(i).orElse(null);
            if (piece != null) {
                int[] recoded = piece.words.stream().mapToInt(dictionary::code).toArray();
                for (int row = 0; row < sizes[i]; row++) {
                    codes[start + row] = piece.codes[row] == NONE ? NONE : recoded[piece.codes[row] - 1];
                }
                order.addAll(piece.order);
                declared &= piece.declared;
            }
            start += sizes[i];
        }
        return new Texts(codes, dictionary.words(), declared ? List.copyOf(order) : List.of(), declared);
    }

    /** Returns the first of the chosen rows that has each text. */
    Map<String, Integer> firstRows(int size, IntPredicate chosen) {
        Map<String, Integer> first = new LinkedHashMap<>();
        boolean[] seen = new boolean[words.size() + 1];
        for (int row = 0; row < size; row++) {
            if (codes[row] != NONE && !seen[codes[row]] && chosen.test(row)) {
                seen[codes[row]] = true;
                first.put(words.get(codes[row] - 1), row);
            }
        }
        return first;
    }

    /** Returns these texts to be ordered by their numbers. */
    Texts unordered(boolean asLabels) {
        return new Texts(codes, words, List.of(), asLabels);
    }

    int code(int row) {
        return codes[row];
    }

    int wordCount() {
        return words.size();
    }

    @Nullable
    String get(int row) {
        return codes[row] == NONE ? null : words.get(codes[row] - 1);
    }

    List<String> order() {
        return order;
    }

    boolean declared() {
        return declared;
    }

    Texts gather(int[] rows) {
        int[] some = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            some[i] = rows[i] < 0 ? NONE : codes[rows[i]];
        }
        return new Texts(some, words, order, declared);
    }

    BitSet rowsWith(Set<String> folded, int size) {
        boolean[] listed = new boolean[words.size() + 1];
        for (int i = 0; i < words.size(); i++) {
            listed[i + 1] = folded.contains(Names.fold(words.get(i)));
        }
        BitSet rows = new BitSet();
        for (int row = 0; row < size; row++) {
            if (listed[codes[row]]) {
                rows.set(row);
            }
        }
        return rows;
    }

    Texts without(BitSet rows) {
        int[] kept = codes.clone();
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
            kept[row] = NONE;
        }
        return new Texts(kept, words, order, declared);
    }

    /** Gives texts with one {@link Names#fold} their commonest spelling. Single letters, as "a" and "A", stay apart. */
    Texts withOneSpelling(String column, int size, List<Warning> notes) {
        if (declared) {
            return this;
        }
        Map<String, Integer> firstSpelling = new HashMap<>();
        int[] family = new int[words.size() + 1];
        for (int code = 1; code < family.length; code++) {
            String word = words.get(code - 1);
            Integer first = firstSpelling.putIfAbsent(word.length() == 1 ? word : Names.fold(word), code);
            family[code] = first == null ? code : first;
        }
        return firstSpelling.size() == words.size() ? this : merge(family, column, size, notes);
    }

    private Texts merge(int[] family, String column, int size, List<Warning> notes) {
        int[] counts = new int[family.length];
        for (int row = 0; row < size; row++) {
            counts[codes[row]]++;
        }
        int[] commonest = family.clone();
        for (int code = 1; code < family.length; code++) {
            if (counts[code] > counts[commonest[family[code]]]) {
                commonest[family[code]] = code;
            }
        }
        List<String> changes = new ArrayList<>();
        for (int code = 1; code < family.length; code++) {
            int chosen = commonest[family[code]];
            if (chosen != code && counts[code] > 0) {
                changes.add("'" + words.get(code - 1) + "' was taken to be '" + words.get(chosen - 1) + "'");
            }
        }
        if (changes.isEmpty()) {
            return this;
        }
        notes.add(new Warning("name-matched", "In column '" + column + "', " + Names.list(changes) + "."));
        int[] merged = new int[size];
        for (int row = 0; row < size; row++) {
            merged[row] = commonest[family[codes[row]]];
        }
        return new Texts(merged, words, order, false);
    }

    /** Numbers texts in the order in which they first occur, from 1. */
    static final class Dictionary {
        private final Map<String, Integer> codes = new HashMap<>();
        private final List<String> words = new ArrayList<>();

        int code(String word) {
            Integer code = codes.get(word);
            if (code != null) {
                return code;
            }
            words.add(word);
            codes.put(word, words.size());
            return words.size();
        }

        List<String> words() {
            return words;
        }
    }
}
