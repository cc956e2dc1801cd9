package org.weakmediator.session;

/** What a credential of one session allows. The names are stored. */
public enum Role {
    ORGANISER("the organiser's token"),
    INVITATION("an invitation code"),
    PLAYER("a player's token"),
    BATCH("a batch's token");

    private final String credential;

    Role(String credential) {
        this.credential = credential;
    }

    public String credential() {
        return credential;
    }
}
