package org.weakmediator.mechanism.internal.summnash;

import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.advice.SuggestionSampler;
import org.weakmediator.mechanism.internal.bestresponse.BestResponseDynamics;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.privacy.PrivacyBudget;

/**
 * Runs {@code summnash}, which finds an approximate equilibrium of a game with one aggregator, without privacy. It
 * finds the {@link Crossing} with no noise, and then tries to improve it by {@link BestResponseDynamics}.
 */
final class SummNashProcedure implements Procedure.Exact {
    private static final SmoothWalk.Scan EXACTLY = (queries, value) -> IntStream.range(0, queries)
            .filter(i -> value.applyAsLong(i) <= 0)
            .findFirst()
            .orElse(-1);

    private final Problem problem;
    private final Game game;
    private final FixedPointAggregator fixedPoint;

    SummNashProcedure(Problem problem) {
        this.problem = problem;
        game = problem.game();
        fixedPoint = new FixedPointAggregator(game);
    }

    @Override
    public Promises promises() {
        return Promises.exact(
                regretBoundAt(game.seats(), null), null, null, Map.of("gridStep", 1.0 / steps(game.seats())));
    }

    @Override
    public Double regretBoundAt(int seats, @Nullable PrivacyBudget privacy) {
        if (BestResponseDynamics.alwaysEnd(game)) {
            return problem.tolerance();
        }
        double rounding = (fixedPoint.rounding() + 2) / fixedPoint.span();
        return Math.min(2 * game.stakes(), game.lipschitz() * (1.0 / steps(seats) + 2 * gamma(seats) + 2 * rounding));
    }

    @Override
    public Outcome solve(Crowd crowd, Checkpoint checkpoint) {
        LineGrid grid = new LineGrid(game, fixedPoint, steps(game.seats()));
        Crossing crossing = Crossing.find(grid, crowd, EXACTLY, EXACTLY, checkpoint);
        WalkAdvice advice = Crossing.walk(game, ResponseRule.best(game), crossing.from(grid), crossing.to(grid))
                .advice(crossing.stop());
        int[] walked = SuggestionSampler.assign(crowd, advice, checkpoint);
        int[] actions = BestResponseDynamics.finish(problem, crowd, walked, any -> true, checkpoint);
        return new Outcome(true, new ActionProfile(game, actions), null);
    }

    private double gamma(int seats) {
        return (double) fixedPoint.sensitivity() / fixedPoint.span() * game.seats() / seats;
    }

    private int steps(int seats) {
        return LineGrid.stepsFor(1 / gamma(seats), 1);
    }
}
