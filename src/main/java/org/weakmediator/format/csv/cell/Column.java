package org.weakmediator.format.csv.cell;

import java.util.List;

/**
 * Says how to read one column of a CSV batch: as a label, a count of seats, a field of the player's type, and so on.
 *
 * @param role what kind of content it has
 * @param path its name, split into parts such as {@code values} and {@code car}. For a field of a type, those lead to
 *     its place in the type's JSON.
 */
public record Column(Role role, List<String> path) {
    /** A column with no name, which must stay empty. */
    public static final Column UNNAMED = new Column(Role.UNNAMED, List.of());

    /** A column whose name starts with {@code #}. */
    public static final Column NOTE = new Column(Role.NOTE, List.of());

    public enum Role {
        REF,
        OPT_OUT,
        COUNT,
        ALLOWED,
        NUMBER,
        TEXT,
        NOTE,
        UNNAMED
    }

    public static Column of(Role role, String... path) {
        return new Column(role, List.of(path));
    }

    public String name() {
        return String.join(".", path);
    }

    public boolean holdsNumbers() {
        return role == Role.NUMBER || role == Role.COUNT;
    }

    public boolean holdsText() {
        return role == Role.REF || role == Role.ALLOWED || role == Role.TEXT || role == Role.NOTE;
    }

    /** Whether it belongs to a group, as {@code values.car} does. */
    public boolean isKeyed() {
        return path.size() > 1;
    }
}
