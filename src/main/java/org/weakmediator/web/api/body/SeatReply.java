package org.weakmediator.web.api.body;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;

/** The seat that a player has taken, and the token that holds it. */
public record SeatReply(
        int seat, String token, @JsonUnwrapped @Nullable NotPrivateNotice notice) {

    @Override
    public String toString() {
        return "SeatReply[private]";
    }
}
