package org.weakmediator.mechanism.internal.tatonnement;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.game.spi.GameSize;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.steering.PriceObjectives;
import org.weakmediator.mechanism.internal.tatonnement.network.NetworkProcedure;
import org.weakmediator.mechanism.internal.tatonnement.network.prices.LinkAuctioneer;
import org.weakmediator.mechanism.internal.tatonnement.prices.PriceSettings;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.mechanism.spi.RunMemory;
import org.weakmediator.privacy.PrivacyBudget;

/**
 * The {@code tatonnement} mechanism: it privately seeks an equilibrium of a congestion game, network or market, by
 * adjusting a price on each resource, round by round, to the noisy demand for it.
 *
 * <p>It takes time linear in the size of the reports, whatever the number of resources. It has no regret bound in
 * advance.
 */
public final class Tatonnement implements Mechanism {
    /**
     * The bytes that one published price takes. It is held as a double twice, as a node of a JSON tree, and as text in
     * up to three buffers.
     */
    private static final int BYTES_PER_PRICE = 2 * 8 + 28 + 3 * 22;

    @Override
    public String id() {
        return "tatonnement";
    }

    @Override
    public boolean isPrivate() {
        return true;
    }

    @Override
    public boolean needsActionList() {
        return false;
    }

    @Override
    public @Nullable String objection(Problem problem) {
        if (problem.game() instanceof PricedGame game && game.firstFallingPrice() >= 0) {
            return "it needs costs that never fall, and the cost of "
                    + game.dimensions().get(game.firstFallingPrice()) + " does";
        }
        if (!(problem.game() instanceof PricedGame || problem.game() instanceof NetworkGame)) {
            return "it takes only congestion games, networks and markets";
        }
        PrivacyBudget privacy = problem.privacy();
        if (privacy != null && privacy.delta() == 0) {
            return "it needs a privacy.delta above 0";
        }
        return lacksValueLimits(problem)
                ? "to keep a capacity it needs game.limits.value, such as [-60, 0], which says how high a toll must go"
                : PriceObjectives.objection(problem);
    }

    @Override
    public boolean keepsCapacities() {
        return true;
    }

    /** Whether it would take the problem if the game had limits on values. */
    public static boolean lacksOnlyValueLimits(Problem problem) {
        return lacksValueLimits(problem)
                && ((PricedGame) problem.game()).firstFallingPrice() < 0
                && PriceObjectives.objection(problem) == null;
    }

    private static boolean lacksValueLimits(Problem problem) {
        return problem.game() instanceof PricedGame game && !game.capacities().isEmpty() && game.valueRange() == null;
    }

    @Override
    public Procedure calibrate(Problem problem) {
        return problem.game() instanceof NetworkGame network
                ? new NetworkProcedure(problem, network)
                : new TatonnementProcedure(problem, (PricedGame) problem.game());
    }

    @Override
    public List<GameSize> impliedSizes(Problem problem) {
        return problem.game() instanceof NetworkGame network
                ? List.of(new GameSize(
                        "The prices on the billboard, which are up to " + LinkAuctioneer.PLAYED_RELEASES
                                + " for each of game.links,",
                        NetworkProcedure.signalPrices(network),
                        GameSize.Limit.SIGNAL_PRICES))
                : List.of();
    }

    @Override
    public RunMemory memory(Problem problem) {
        if (problem.game() instanceof NetworkGame network) {
            return NetworkProcedure.memory(network);
        }
        long signalBytes = (long) PriceSettings.MOST_PLAYED_ROUNDS
                * problem.game().dimensions().size()
                * BYTES_PER_PRICE;
        return new RunMemory(type -> 0, 0, signalBytes);
    }
}
