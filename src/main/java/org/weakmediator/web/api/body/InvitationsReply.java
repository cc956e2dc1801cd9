package org.weakmediator.web.api.body;

import java.util.List;

/** New invitation codes, for the organiser to hand out. */
public record InvitationsReply(List<String> codes) {

    @Override
    public String toString() {
        return "InvitationsReply[private]";
    }
}
