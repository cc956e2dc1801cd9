package org.weakmediator.game.spi;

import java.util.List;
import org.weakmediator.game.Names;

/**
 * A CSV column that holds one field of a type.
 *
 * @param path the keys that lead to the field in the type's JSON. The column's name is these, joined by dots.
 * @param isText whether a cell is passed on as a string. Otherwise it is read as a number.
 * @param names those that a text cell is matched with, whatever its case and spacing; empty for none
 */
public record TypeColumn(List<String> path, boolean isText, List<String> names) {
    /** The most columns that are listed for pairs of keys. No spreadsheet has more, and they would take much memory. */
    private static final int MOST_PAIRS = 10_000;

    public static TypeColumn number(String... path) {
        return new TypeColumn(List.of(path), false, List.of());
    }

    public static TypeColumn text(String field) {
        return new TypeColumn(List.of(field), true, List.of());
    }

    /** A column of text whose cells each give one of these names. */
    public static TypeColumn name(String field, Names names) {
        return new TypeColumn(List.of(field), true, names.asList());
    }

    /** A column for each key of an object of numbers, as in {@code beliefs.rain}. A header may give the key alone. */
    public static List<TypeColumn> numbers(String field, Names keys) {
        return keys.asList().stream().map(key -> number(field, key)).toList();
    }

    /** A column for each pair of keys, as in {@code effects.go.crowd}, or none at all if the pairs are too many. */
    public static List<TypeColumn> numbers(String field, Names outer, Names inner) {
        if ((long) outer.size() * inner.size() > MOST_PAIRS) {
            return List.of();
        }
        return outer.asList().stream()
                .flatMap(first -> inner.asList().stream().map(second -> number(field, first, second)))
                .toList();
    }
}
