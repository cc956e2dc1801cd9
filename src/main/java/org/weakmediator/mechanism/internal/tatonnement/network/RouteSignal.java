package org.weakmediator.mechanism.internal.tatonnement.network;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.internal.advice.SignalReader;
import org.weakmediator.mechanism.internal.advice.SobolDraws;
import org.weakmediator.mechanism.internal.tatonnement.routes.LinkPrices;

/**
 * What tâtonnement publishes for a network. Arrays are by link, in the game's order. docs/mechanisms/networks.md
 * describes the JSON.
 *
 * @param keys from which each seat's random numbers are made
 * @param rounds the rounds that drivers act on
 * @param meanLoads each congestible link's noisy load, averaged over those rounds; 0 for any other link
 * @param noiseWeights the square of each link's noise weight in the certificate
 * @param longestRoute the greatest sum of those over any route that can be drawn
 * @param tolls the part of each price that keeps a capacity, as a mean over the rounds; null in a game with no
 *     capacities
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record RouteSignal(
        int version,
        SobolDraws.Keys keys,
        List<Round> rounds,
        double[] meanLoads,
        double[] noiseWeights,
        double longestRoute,
        double @Nullable [] tolls) {
    static final int VERSION = 1;
    static final int WITH_CAPACITIES = 2;

    /**
     * One round's {@link LinkPrices}.
     *
     * @param changes each price in ticks, less the last round's. Differences take fewer digits.
     */
    record Round(double total, long[] changes) {}

    static RouteSignal of(
            SobolDraws.Keys keys,
            List<LinkPrices> played,
            double[] meanLoads,
            double[] noiseWeights,
            double longestRoute,
            double @Nullable [] tolls) {
        List<Round> rounds = new ArrayList<>();
        long[] last = new long[meanLoads.length];
        for (LinkPrices prices : played) {
            long[] changes = prices.ticks().clone();
            for (int link = 0; link < changes.length; link++) {
                changes[link] -= last[link];
            }
            rounds.add(new Round(prices.total(), changes));
            last = prices.ticks();
        }
        return new RouteSignal(
                tolls == null ? VERSION : WITH_CAPACITIES, keys, rounds, meanLoads, noiseWeights, longestRoute, tolls);
    }

    /** The prices of each round of an opened signal. */
    static List<LinkPrices> readRounds(Field signal, int links) {
        List<LinkPrices> rounds = new ArrayList<>();
        long[] ticks = new long[links];
        for (Field round : signal.get("rounds").items()) {
            double[] changes = SignalReader.numbers(round.get("changes"), links);
            for (int link = 0; link < links; link++) {
                ticks[link] += (long) changes[link];
                if (ticks[link] < 1 || ticks[link] > LinkPrices.MOST_TICKS) {
                    throw round.get("changes").invalid("must leave every price from 1 to " + LinkPrices.MOST_TICKS);
                }
            }
            rounds.add(new LinkPrices(SignalReader.number(round.get("total")), ticks.clone()));
        }
        return rounds;
    }
}
