package org.weakmediator.session;

import java.util.Locale;

public enum Status {
    OPEN,
    SOLVING,
    PUBLISHED,
    FAILED;

    public static Status of(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }

    /** As it is shown and stored. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isFinished() {
        return this == PUBLISHED || this == FAILED;
    }
}
