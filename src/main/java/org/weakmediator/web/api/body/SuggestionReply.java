package org.weakmediator.web.api.body;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.results.OwnSuggestion;

/**
 * The reply with a player's own suggestion. Its action is null if she opted out or sent no report, and its details
 * become fields of the reply.
 */
public record SuggestionReply(
        int seat,
        @Nullable String action,
        @Nullable Double regretBound,
        @JsonAnyGetter Map<String, Object> details,
        @JsonUnwrapped @Nullable NotPrivateNotice notice) {
    public static SuggestionReply of(OwnSuggestion own, SessionAccess access) {
        return new SuggestionReply(
                own.seat(), own.action(), own.regretBound(), own.details(), NotPrivateNotice.of(access));
    }

    @Override
    public String toString() {
        return "SuggestionReply[private]";
    }
}
