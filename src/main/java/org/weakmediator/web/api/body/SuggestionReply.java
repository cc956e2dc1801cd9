package org.weakmediator.web.api.body;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.results.OwnSuggestion;

/** A player's own suggestion. Its action is null after ⊥ or silence, and its details are fields of the reply. */
public record SuggestionReply(
        int seat,
        @Nullable String action,
        @JsonAnyGetter Map<String, Object> details,
        @JsonUnwrapped @Nullable NotPrivateNotice notice) {
    public static SuggestionReply of(OwnSuggestion own, SessionAccess access) {
        return new SuggestionReply(own.seat(), own.action(), own.details(), NotPrivateNotice.of(access));
    }

    @Override
    public String toString() {
        return "SuggestionReply[private]";
    }
}
