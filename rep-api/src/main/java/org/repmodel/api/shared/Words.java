package org.repmodel.api.shared;

import java.util.List;
import java.util.Locale;

/** Enum constants as users write them: {@code LV_VARIANCES} is {@code lv-variances}. */
public final class Words {
    private Words() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Returns the constant for a word, in any case and with {@code .} or {@code _} for {@code -}.
     *
     * @param kind a noun for the message, such as "structure"
     */
    public static <E extends Enum<E>> E parse(Class<E> type, String kind, String word) {
        String wanted = Names.fold(word).replace('.', '-').replace('_', '-');
        List<E> constants = List.of(type.getEnumConstants());
        return constants.stream()
                .filter(constant -> of(constant).equals(wanted))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        kind, word, constants.stream().map(Words::of).toList()));
    }

    /** Returns a setting's value as a user would type it. */
    public static String ofValue(Object value) {
        if (value instanceof Enum<?> constant) {
            return of(constant);
        }
        return value instanceof Double number ? Names.number(number) : value.toString();
    }
}
