package org.weakmediator.mechanism.internal.bestresponse;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.bestresponse.network.NetworkBestResponse;
import org.weakmediator.mechanism.internal.steering.PriceObjectives;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.mechanism.spi.RunMemory;

/**
 * The {@code bestresponse} mechanism: it looks for an exact equilibrium of any congestion game, network or market,
 * whatever its number of resources. Not private.
 */
public final class BestResponse implements Mechanism {
    @Override
    public String id() {
        return "bestresponse";
    }

    @Override
    public boolean isPrivate() {
        return false;
    }

    @Override
    public boolean needsActionList() {
        return false;
    }

    @Override
    public @Nullable String objection(Problem problem) {
        return problem.game() instanceof PricedGame || problem.game() instanceof NetworkGame
                ? PriceObjectives.objection(problem)
                : "it takes only congestion games, networks and markets";
    }

    @Override
    public boolean keepsCapacities() {
        return true;
    }

    @Override
    public Procedure calibrate(Problem problem) {
        boolean lowersTotalCost = problem.objective() instanceof Objective.TotalCost;
        return problem.game() instanceof NetworkGame network
                ? new NetworkBestResponse(network, problem.tolerance(), lowersTotalCost)
                : new BestResponseProcedure(problem, (PricedGame) problem.game());
    }

    @Override
    public RunMemory memory(Problem problem) {
        return problem.game() instanceof NetworkGame network
                ? NetworkBestResponse.memory(network, problem.objective() instanceof Objective.TotalCost)
                : RunMemory.NEGLIGIBLE;
    }
}
