package org.weakmediator.session.enrolment;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A player's report, as she is shown it again.
 *
 * @param type as she sent it. Null after she opted out.
 */
public record OwnReport(int seat, @Nullable JsonNode type) {
    @Override
    public String toString() {
        return "OwnReport[private]";
    }
}
