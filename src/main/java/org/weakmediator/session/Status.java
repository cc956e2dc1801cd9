package org.weakmediator.session;

import java.util.Locale;

/** How far a session has got: open for reports, then solving, and then published or failed. */
public enum Status {
    OPEN,
    SOLVING,
    PUBLISHED,
    FAILED;

    public static Status of(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }

    /** The name in lower case, as the API shows it and the database stores it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isFinished() {
        return this == PUBLISHED || this == FAILED;
    }
}
