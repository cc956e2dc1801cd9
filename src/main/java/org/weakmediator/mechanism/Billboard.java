package org.weakmediator.mechanism;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.json.Json;
import org.weakmediator.privacy.PrivacyBudget;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The public result of a run, the same for everyone. A private mechanism's is safe to publish.
 *
 * <p>Of the mechanisms that are not private, {@code bestresponse} publishes the exact aggregator and regret. The others
 * publish only their name and outcome, and leave every nullable component null.
 *
 * @param mechanism the name of the mechanism that ran
 * @param outcome {@code solved}, or {@code fallback} when the search found no equilibrium and the advice may be poor
 * @param isPrivate whether the mechanism is differentially private
 * @param spent the privacy budget that the run used; null when it is not private
 * @param aggregator what the suggestions add up to, by coordinate name, with noise if the mechanism is private
 * @param radius how far the true aggregator may lie from that in each coordinate, at the certificate's confidence
 * @param certificate the regret bound for this very result
 * @param signal all that a player needs, with her own type and seat, to recompute the chance of each suggestion by
 *     {@link Mediator#distribution}; null when the mechanism is not private
 * @param prices each security's price at the published aggregator; null except in a market
 * @param makerLossBound the most that the market maker can lose over all securities; null except in a market
 * @param tolls for each resource or link with a capacity, what is added to its cost to keep that. All regrets count it.
 *     Null in a game with no capacities.
 * @param overCapacity those whose published load is over their capacity; null in a game with no capacities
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
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double makerLossBound,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, Double> tolls,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<String> overCapacity) {

    /** A billboard for a game with no capacities. */
    public Billboard(
            String mechanism,
            String outcome,
            boolean isPrivate,
            @Nullable PrivacyBudget spent,
            @Nullable Map<String, Double> aggregator,
            @Nullable Map<String, Double> radius,
            @Nullable Certificate certificate,
            @Nullable JsonNode signal,
            @Nullable Map<String, Double> prices,
            @Nullable Double makerLossBound) {
        this(
                mechanism,
                outcome,
                isPrivate,
                spent,
                aggregator,
                radius,
                certificate,
                signal,
                prices,
                makerLossBound,
                null,
                null);
    }

    /**
     * A bound on regret that holds for this very result, where a plan's holds for any reports.
     *
     * @param regretBound the most that any player gains by switching from her suggestion, in the game's unit
     * @param confidence the least chance that the bound holds: 1 − β, or 1 when it is exact
     * @param mostPlayers a tighter bound that holds for most players; null on a billboard that was published without
     *     one
     */
    public record Certificate(
            double regretBound,
            double confidence,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            MostPlayers mostPlayers) {

        /** A certificate with only the bound for every player. */
        public Certificate(double regretBound, double confidence) {
            this(regretBound, confidence, null);
        }
    }

    /**
     * A bound on regret that holds for most players. Each has a bound of her own, and at least about this share of
     * those are no higher.
     *
     * @param share from 0 to 1, of the players who reported a type
     * @param regretBound in the game's unit
     * @param slack how many players short of that share it may fall, at the certificate's confidence. Beside a crowd
     *     that is not several times as large, the bound says nothing.
     */
    public record MostPlayers(double share, double regretBound, double slack) {}

    /** The billboard as the JSON that is published, and that {@link Mediator#distribution} takes. */
    public ObjectNode toJson() {
        return Json.MAPPER.valueToTree(this);
    }
}
