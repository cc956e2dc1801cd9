package org.weakmediator.mechanism;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Names;
import org.weakmediator.game.internal.kinds.market.Market;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.spi.Procedure;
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

    private static String outcome(boolean solved) {
        return solved ? "solved" : "fallback";
    }

    static Billboard notPrivate(String mechanism, Problem problem, Procedure.Profile profile) {
        Procedure.Exactly exact = profile.published();
        if (exact == null) {
            return new Billboard(mechanism, outcome(profile.solved()), false, null, null, null, null, null, null, null);
        }
        double[] noRadius = new double[exact.aggregator().length];
        return of(
                mechanism,
                problem,
                profile.solved(),
                exact.aggregator(),
                noRadius,
                new Certificate(exact.regret(), 1),
                null);
    }

    public static Billboard of(
            String mechanism,
            Problem problem,
            boolean solved,
            double[] aggregator,
            double[] radius,
            Certificate certificate,
            @Nullable JsonNode signal) {
        Names names = problem.game().aggregators();
        Map<String, Double> prices = null;
        Double makerLossBound = null;
        if (problem.game() instanceof Market market) {
            prices = names.label(IntStream.range(0, aggregator.length)
                    .mapToDouble(k -> market.price(k).at(aggregator[k]))
                    .toArray());
            makerLossBound = market.makerLossBound();
        }
        return new Billboard(
                mechanism,
                outcome(solved),
                problem.privacy() != null,
                problem.privacy(),
                names.label(aggregator),
                names.label(radius),
                certificate,
                signal,
                prices,
                makerLossBound);
    }

    public ObjectNode toJson() {
        return Json.MAPPER.valueToTree(this);
    }
}
