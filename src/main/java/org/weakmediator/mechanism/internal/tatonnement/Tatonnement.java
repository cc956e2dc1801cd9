package org.weakmediator.mechanism.internal.tatonnement;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.tatonnement.prices.PriceSettings;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.mechanism.spi.RunMemory;
import org.weakmediator.privacy.PrivacyBudget;

/**
 * The {@code tatonnement} mechanism: it privately seeks an equilibrium of a congestion game or market, by adjusting a
 * price on each resource, round by round, to the noisy demand for it.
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
    public @Nullable String objection(Problem problem) {
        if (!(problem.game() instanceof PricedGame game)) {
            return "it takes only congestion games and markets";
        }
        int falling = game.firstFallingPrice();
        if (falling >= 0) {
            return "it needs costs that never fall, and the cost of "
                    + game.dimensions().get(falling) + " does";
        }
        PrivacyBudget privacy = problem.privacy();
        if (privacy != null && privacy.delta() == 0) {
            return "it needs a privacy.delta above 0";
        }
        return problem.objective() instanceof Objective.None ? null : "it selects nothing, so it takes no objective";
    }

    @Override
    public Procedure calibrate(Problem problem) {
        return new TatonnementProcedure(problem, (PricedGame) problem.game());
    }

    @Override
    public RunMemory memory(Problem problem) {
        long signalBytes = (long) PriceSettings.MOST_PLAYED_ROUNDS
                * problem.game().dimensions().size()
                * BYTES_PER_PRICE;
        return new RunMemory(type -> 0, 0, signalBytes);
    }
}
