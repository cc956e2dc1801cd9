package org.weakmediator.session;

/**
 * The role that a token or an invitation code gives its holder in one session. The constants' names are stored in the
 * database.
 */
public enum Role {
    ORGANISER("the organiser's token"),
    INVITATION("an invitation code"),
    PLAYER("a player's token"),
    BATCH("a batch's token");

    private final String credential;

    Role(String credential) {
        this.credential = credential;
    }

    /** What an error message calls this role's credential, such as "a player's token". */
    public String credential() {
        return credential;
    }
}
