package org.weakmediator.format.roads.network;

import java.util.Locale;
import java.util.regex.Pattern;

/** Whom an import's notes and errors speak to. A command's user has flags and a folder, and a request has fields. */
public enum Wording {
    COMMAND,
    REQUEST;

    private static final Pattern CAPITAL = Pattern.compile("[A-Z]");

    /** What the user calls an option, given its field: {@code --length-unit} or {@code lengthUnit}. */
    public String name(String field) {
        return either("--" + CAPITAL.matcher(field).replaceAll("-$0").toLowerCase(Locale.ROOT), field);
    }

    /** The same inside a sentence, where a field such as {@code zones} needs quotes to stand out. */
    public String option(String field) {
        return either(name(field), "'" + field + "'");
    }

    public String either(String forCommand, String forRequest) {
        return this == COMMAND ? forCommand : forRequest;
    }
}
