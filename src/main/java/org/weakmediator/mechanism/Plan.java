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
 * What a mechanism promises for a problem before anyone reports. The bounds hold whatever is reported, except with the
 * problem's failure chance β, and are null where the mechanism has none. Regrets, gains and stakes are in the game's
 * unit.
 *
 * @param mechanism the mechanism's name
 * @param isPrivate whether it is differentially private
 * @param epsilon the total budget's ε; null when it is not private
 * @param delta the total budget's δ; null when it is not private
 * @param regretBound the most that any player gains by switching from her suggestion on her own
 * @param lossBound how far the objective may fall short of its optimum over the tolerated equilibria
 * @param incentiveBound the most that a player can expect to gain by lying, opting out or disobeying
 * @param stakes the most that the crowd can change one action's utility. In a network it is an estimate. A bound is
 *     small or large beside this.
 * @param informative whether the regret bound is below the stakes at loads that a crowd might reach
 * @param paperRegretBound the regret bound with the paper's printed constants
 * @param regretPerStraySeat what to add to the regret and incentive bounds for each opted-out or empty seat that does
 *     not act as the problem assumes
 * @param budget the stages into which (ε, δ) is split; empty when it is not private
 * @param parameters the numbers that setting the mechanism up derived, by name
 * @param market the market maker's risk; null except in a market
 * @param warnings what the organiser should know before going ahead, in whole sentences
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

    /**
     * What a market's maker stands to lose, and how another liquidity would trade that against the players' bounds.
     *
     * @param makerLossBound the most that the maker can lose over all securities, at the game's own liquidity
     * @param tradeOff the same market at liquidities from a quarter of its own to eight times it
     */
    public record MarketTerms(double makerLossBound, List<Liquidity> tradeOff) {}

    /**
     * A market's bounds at one liquidity.
     *
     * @param liquidity λ: how many more buyers than sellers would move a price by 1
     * @param makerLossBound the most that the maker could lose over all securities
     * @param regretBound what the plan's regret bound would be, or null for none
     * @param incentiveBound what the plan's incentive bound would be, or null for none
     */
    public record Liquidity(
            double liquidity,
            double makerLossBound,
            @Nullable Double regretBound,
            @Nullable Double incentiveBound) {}

    /** The plan as JSON, with the field names that the service uses. */
    public ObjectNode toJson() {
        return Json.MAPPER.valueToTree(this);
    }
}
