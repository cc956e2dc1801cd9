package org.weakmediator.web.api.body;

/** The reply with advice from a standing billboard. */
public record AdviceReply(String action) {

    @Override
    public String toString() {
        return "AdviceReply[private]";
    }
}
