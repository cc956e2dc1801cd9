package org.weakmediator.mechanism.internal.tatonnement.network.prices;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.mechanism.internal.steering.CapacityMargins;
import org.weakmediator.mechanism.internal.steering.CapacityToll;
import org.weakmediator.mechanism.internal.steering.CapacityTolls;
import org.weakmediator.mechanism.internal.tatonnement.routes.LinkPrices;

/**
 * Sets a network's prices for the next round from the noisy loads of the last, and decides how strongly drivers react
 * to them.
 *
 * <p>That strength is the <em>sharpness</em> H. With a low H drivers spread over many routes, and with a high one
 * prices can move only a little in a round. So H starts low, and grows for as long as the prices keep up with the
 * loads. docs/mechanisms/networks.md has the steps.
 */
public final class LinkAuctioneer {
    /** The releases of the loads that the budget pays for. A round takes one to three. */
    public static final int RELEASES = 200;

    /** How many of the last releases belong to rounds that drivers act on. The prices settle during the others. */
    public static final int PLAYED_RELEASES = 100;

    // H times the cost of a typical trip: in the first round, and the most that it gains by the last.
    private static final double FIRST_SHARPNESS = 20;
    private static final double SHARPENING = 3000;

    private static final double FASTEST_GROWTH = 1.15;

    /** The same in the played rounds of a game with capacities, where faster growth would shake the tolls. */
    private static final double LATE_GROWTH = 1.03;

    /**
     * A toll that keeps a capacity holds H down as a trip of this many times its size would, so that it can still move.
     */
    private static final double TOLL_MULTIPLE = 5;

    /** H grows only while the typical price is no more than this many units of score behind its load. */
    private static final double TOLERATED_SHORTFALL = 3;

    // H falls by the factor RETREAT while this share of the traffic is on links that are this many units of score
    // behind.
    private static final double RETREAT = 0.6;
    private static final double GRIDLOCKED_SHARE = 0.25;
    private static final double HOPELESS_SHORTFALL = 30;

    /** A shortfall below this many units of score counts as none. */
    private static final double UNSEEN_SHORTFALL = 1;

    /** For this many releases a round takes at most two, since the prices still move far in each. */
    private static final int WARY_RELEASES = 30;

    /** The share of an earlier shortfall that is still remembered a round later. */
    private static final double FADING = 0.8;

    /** After t releases, prices move about this much divided by t of the way to their aims. */
    private static final double AGILITY = 4;

    /** The tolls' ceilings take some searches, so they are worked out only once in this many rounds. */
    private static final int ROUNDS_A_CEILING = 5;

    private final LinkPrice[] links;
    private final int[] congestible;
    private final double typicalTrip;
    private final CapacityMargins margins;
    private final CapacityTolls capacityTolls;

    /** H, as in {@link LinkPrices#total}. */
    private double total;

    /** η: H times the share by which the prices last moved. */
    private double step;

    /** The same for a link with a toll, whose price does not move further in a round in which H grows. */
    private double steadyStep;

    /** The releases spent so far. */
    private int spent;

    private int releases = 1;
    private int round;

    /** The highest shortfall so far, in units of score, where each round fades the earlier ones. */
    private double recentShortfall;

    /** @param congestible the links whose loads will be heard, in the order in which they will come */
    public LinkAuctioneer(NetworkGame game, int[] congestible, CapacityMargins margins) {
        this.margins = margins;
        capacityTolls = margins.reachable().length == 0
                ? CapacityTolls.none()
                : new CapacityTolls(game, margins, link -> margins.margin(link, 0), new DetourCeilings(game));
        this.congestible = congestible;
        links = new LinkPrice[game.links().size()];
        Arrays.setAll(links, link -> new LinkPrice(game, link, capacityTolls.of(link)));
        typicalTrip = game.typicalTrip();
        // A toll can climb only a few units of score in a round, so H starts low enough for the highest that may be
        // needed.
        total = FIRST_SHARPNESS / Math.max(typicalTrip, TOLL_MULTIPLE * capacityTolls.highestCeiling());
        step = total;
        steadyStep = total;
    }

    /** The prices that drivers face in this round. */
    public LinkPrices prices() {
        return LinkPrices.of(total, byLink(LinkPrice::price));
    }

    /**
     * How many releases this round's loads are averaged over, or 0 when the budget is spent. It is more than one while
     * no price is seen to lag, since what is left to mend is then noise, and fewer rounds do that as well.
     */
    public int releases() {
        return Math.min(releases, RELEASES - spent);
    }

    /** Whether drivers may act on this round. */
    public boolean isPlayed() {
        return spent >= RELEASES - PLAYED_RELEASES;
    }

    /** By link, the part of its price that keeps its capacity. */
    public double[] capacityTolls() {
        return byLink(LinkPrice::capacityToll);
    }

    /** The deviation that noise leaves in the mean played load, from that of a round that took so many releases. */
    static double errorOfMean(double sigma, int taken) {
        return sigma * Math.sqrt((double) taken / PLAYED_RELEASES);
    }

    /** By link, the part of its price that is a toll for its externality. */
    public double[] tolls() {
        return byLink(LinkPrice::toll);
    }

    /** Takes in each congestible link's noisy load and the deviation of its noise, and moves on to the next round. */
    public void hear(double[] loads, double[] sigmas) {
        int taken = releases();
        spent += taken;
        for (int i = 0; i < congestible.length; i++) {
            links[congestible[i]].hear(
                    loads[i], sigmas[i], isCharged(congestible[i]) ? steadyStep : step, taken, spent);
            CapacityToll toll = capacityTolls.of(congestible[i]);
            if (toll != null) {
                double margin = margins.margin(congestible[i], errorOfMean(sigmas[i], taken));
                toll.aimAt(margins.aim(congestible[i], margin), margin);
            }
        }
        if (round++ % ROUNDS_A_CEILING == 0) {
            capacityTolls.setCeilings(link -> links[link].load());
        }
        double shortfall = typicalShortfall();
        double ceiling = (FIRST_SHARPNESS + SHARPENING * spent * spent / RELEASES / RELEASES)
                / Math.max(typicalTrip, TOLL_MULTIPLE * capacityTolls.highestAnswered());
        double keptUpWith = Math.min(ceiling, TOLERATED_SHORTFALL / shortfall);
        double slowest = isGridlocked() ? RETREAT : 1;
        double next = Math.min(ceiling, Math.max(slowest * total, Math.min(fastestGrowth() * total, keptUpWith)));
        recentShortfall = Math.max(FADING * recentShortfall, next * shortfall);
        // A toll overshoots if one round moves it much further than the last, so it keeps them all alike.
        releases = !capacityTolls.areCharged() && next == ceiling && recentShortfall < UNSEEN_SHORTFALL
                ? (spent < WARY_RELEASES ? 2 : 3)
                : 1;
        double steadyShare = AGILITY * releases / (spent + 7);
        double share = Math.max(steadyShare, 1 - total / next);

        for (int link : congestible) {
            links[link].move(isCharged(link) ? steadyShare : share, next);
        }
        total = next;
        step = share * next;
        steadyStep = steadyShare * next;
    }

    private boolean isCharged(int link) {
        return links[link].capacityToll() > 0;
    }

    /** The most that H may grow by in this round. */
    private double fastestGrowth() {
        if (margins.reachable().length == 0) {
            return FASTEST_GROWTH;
        }
        if (isPlayed()) {
            return LATE_GROWTH;
        }
        return total < FIRST_SHARPNESS / typicalTrip && !capacityTolls.areCharged() ? 2 : FASTEST_GROWTH;
    }

    /**
     * Whether much of the traffic is on links whose prices would never catch up. One flooded lane is no reason to lower
     * H, which would only flood it more.
     */
    private boolean isGridlocked() {
        double balance = 0;
        for (int link : congestible) {
            balance += links[link].traffic()
                    * ((total * links[link].shortfall() > HOPELESS_SHORTFALL ? 1 : 0) - GRIDLOCKED_SHARE);
        }
        return balance > 0;
    }

    /** How far the prices are behind the loads: the root mean square over the links, weighted by their traffic. */
    private double typicalShortfall() {
        double squares = 0;
        double traffic = 0;
        for (int link : congestible) {
            double shortfall = links[link].shortfall();
            squares += links[link].traffic() * shortfall * shortfall;
            traffic += links[link].traffic();
        }
        return traffic > 0 ? Math.sqrt(squares / traffic) : 0;
    }

    /** Prices this share α of each link's externality from now on. */
    void setTollShare(double share) {
        for (int link : congestible) {
            links[link].setTollShare(share);
        }
    }

    /** A figure for each link, in the game's order. */
    double[] byLink(ToDoubleFunction<LinkPrice> figure) {
        return Arrays.stream(links).mapToDouble(figure).toArray();
    }
}
