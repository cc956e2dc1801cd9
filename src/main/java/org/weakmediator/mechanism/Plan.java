package org.weakmediator.mechanism;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.json.Json;
import org.weakmediator.privacy.Stage;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a mechanism promises before anyone reports, in the game's unit. Bounds are null where there is none.
 *
 * @param lossBound how far the objective may fall short of its optimum over the tolerated equilibria
 * @param incentiveBound the most that lying, opting out or disobeying gains in expectation
 * @param stakes the most that the crowd can change one action's utility
 * @param informative whether the regret bound is below the stakes at loads that a crowd might reach
 * @param paperRegretBound the bound with the paper's printed constants
 * @param regretPerStraySeat what to add to the regret and incentive bounds for each ⊥ seat that does not act as assumed
 * @param budget the stages that share (ε, δ)
 * @param market for a market only
 */
public record Plan(
        String mechanism,
        @JsonProperty("private") boolean isPrivate,
        @Nullable Double epsilon,
        @Nullable Double delta,
        @Nullable Double regretBound,
        @Nullable Double lossBound,
        @Nullable Double incentiveBound,
        double stakes,
        boolean informative,
        @Nullable Double paperRegretBound,
        double regretPerStraySeat,
        List<Stage> budget,
        Map<String, Number> parameters,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable MarketTerms market,
        List<String> warnings) {

    /** @param tradeOff the same market at other liquidities */
    public record MarketTerms(double makerLossBound, List<Liquidity> tradeOff) {}

    public record Liquidity(
            double liquidity,
            double makerLossBound,
            @Nullable Double regretBound,
            @Nullable Double incentiveBound) {}

    public ObjectNode toJson() {
        return Json.MAPPER.valueToTree(this);
    }
}
