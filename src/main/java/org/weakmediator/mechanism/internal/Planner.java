package org.weakmediator.mechanism.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.spi.MarketMaker;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.advice.BoundQuantile;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;

/** Builds the {@link Plan}, which tells an organiser what a mechanism promises for her problem. It sees no report. */
public record Planner(Mechanism mechanism, Problem problem, Procedure procedure) {
    private static final double[] LIQUIDITY_FACTORS = {0.25, 0.5, 1, 2, 4, 8};

    public Plan plan() {
        Game game = problem.game();
        Procedure.Promises promises = procedure.promises();
        PrivacyBudget privacy = problem.privacy();
        Double regret = promises.regretBound();
        double plausibleStakes = PlausibleStakes.of(game);
        return new Plan(
                mechanism.id(),
                mechanism.isPrivate(),
                privacy == null ? null : privacy.epsilon(),
                privacy == null ? null : privacy.delta(),
                regret,
                promises.lossBound(),
                incentiveBound(),
                game.stakes(),
                regret != null && regret < plausibleStakes,
                promises.paperRegretBound(),
                regretPerStraySeat(),
                stages(),
                parameters(promises.parameters(), plausibleStakes),
                SessionGame.of(game)
                        .map(SessionGame::marketMaker)
                        .map(this::marketTerms)
                        .orElse(null),
                new PlanWarnings(this, plausibleStakes).list());
    }

    public @Nullable Double regretBoundAt(int seats, double epsilon) {
        PrivacyBudget privacy = problem.privacy();
        if (privacy == null) {
            return procedure.regretBoundAt(seats, null);
        }
        // A larger crowd gets a smaller δ by default.
        double delta = seats > problem.game().seats() ? Math.min(privacy.delta(), 0.1 / seats) : privacy.delta();
        return procedure.regretBoundAt(seats, new PrivacyBudget(epsilon, delta));
    }

    /**
     * The most that a player can expect to gain by lying, opting out or disobeying, in the game's unit. Null unless the
     * mechanism is private and has a regret bound. docs/incentives.md derives it.
     */
    private @Nullable Double incentiveBound() {
        Double regret = procedure.promises().regretBound();
        if (regret == null || !mechanism.isPrivate()) {
            return null;
        }
        return regret
                + (2 * problem.beta() + Stage.totalVariation(stages()))
                        * problem.game().stakes();
    }

    private double regretPerStraySeat() {
        Game game = problem.game();
        return game instanceof NetworkGame network
                ? network.costOfOneSeat()
                : 2 * game.lipschitz() * new Scale(game).gamma();
    }

    private List<Stage> stages() {
        return procedure instanceof Procedure.Private<?> secret ? secret.stages() : List.of();
    }

    private Map<String, Number> parameters(Map<String, Number> own, double plausibleStakes) {
        Scale scale = new Scale(problem.game());
        Map<String, Number> all = new TreeMap<>(own);
        if (!(problem.game() instanceof NetworkGame)) {
            all.put("lipschitz", problem.game().lipschitz());
        }
        all.put("plausibleStakes", plausibleStakes);
        all.put("gamma", scale.gamma());
        all.put("dimensions", scale.axes());
        if (mechanism.isPrivate()) {
            all.put("totalVariation", Stage.totalVariation(stages()));
            all.put("mostPlayersSlack", new BoundQuantile(problem, stages()).slack());
        }
        return all;
    }

    private Plan.MarketTerms marketTerms(MarketMaker maker) {
        List<Plan.Liquidity> tradeOff = new ArrayList<>();
        for (double factor : LIQUIDITY_FACTORS) {
            SessionGame game = maker.withLiquidity(factor * maker.liquidity());
            MarketMaker other = Objects.requireNonNull(game.marketMaker());
            Problem changed = new Problem(
                    game,
                    problem.privacy(),
                    problem.beta(),
                    problem.tolerance(),
                    problem.objective(),
                    problem.absent());
            Planner planner = new Planner(mechanism, changed, mechanism.calibrate(changed));
            tradeOff.add(new Plan.Liquidity(
                    other.liquidity(),
                    other.makerLossBound(),
                    planner.procedure.promises().regretBound(),
                    planner.incentiveBound()));
        }
        return new Plan.MarketTerms(maker.makerLossBound(), tradeOff);
    }
}
