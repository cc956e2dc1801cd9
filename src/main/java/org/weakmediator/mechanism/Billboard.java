package org.weakmediator.mechanism;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.json.Json;
import org.weakmediator.privacy.PrivacyBudget;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The public result. Of the mechanisms that are not private, {@code bestresponse} publishes the exact aggregator and
 * regret, and the others only their name and outcome.
 *
 * @param outcome {@code solved}, or {@code fallback} when the search found nothing
 * @param aggregator the realised aggregator with noise
 * @param radius how far the true aggregator may lie from it, at the certificate's confidence
 * @param signal all that a player needs, with her own type and seat, to recompute her distribution
 */
public record Billboard(
        String mechanism,
        String outcome,
        @JsonProperty("private") boolean isPrivate,
        @Nullable PrivacyBudget spent,
        @Nullable Map<String, Double> aggregator,
        @Nullable Map<String, Double> radius,
        @Nullable Certificate certificate,
        @Nullable JsonNode signal,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, Double> prices,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double makerLossBound) {

    /** With the given confidence, no player's regret in this very result exceeds the bound. */
    public record Certificate(double regretBound, double confidence) {}

    public ObjectNode toJson() {
        return Json.MAPPER.valueToTree(this);
    }
}
