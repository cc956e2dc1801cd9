package org.weakmediator.web.api.body;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.access.SessionAccess;

/** The fields that every reply to a player, or to a batch's sender, gains when the session is not private. */
public record NotPrivateNotice(@JsonProperty("private") boolean isPrivate, String warning) {
    private static final NotPrivateNotice NOTICE = new NotPrivateNotice(
            false, "This session's mechanism is not private: the suggestions of others can reveal what you report.");

    /** The notice for the caller's session, or null if the session is private. */
    public static @Nullable NotPrivateNotice of(SessionAccess access) {
        return access.session().isPrivate() ? null : NOTICE;
    }
}
