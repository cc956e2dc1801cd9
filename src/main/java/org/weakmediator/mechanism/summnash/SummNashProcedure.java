package org.weakmediator.mechanism.summnash;

import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.mechanism.Advice;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Meter;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Procedure;
import org.weakmediator.mechanism.Suggestions;
import org.weakmediator.mechanism.bestresponse.Moves;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.PrivacyBudget;

/** The crossing, found with no noise, and then the finishing {@link Moves}. */
final class SummNashProcedure implements Procedure.Exact {
    private static final Walk.Scan EXACTLY = (queries, value) -> IntStream.range(0, queries)
            .filter(i -> value.applyAsLong(i) <= 0)
            .findFirst()
            .orElse(-1);

    private final Problem problem;
    private final Game game;
    private final Meter meter;

    SummNashProcedure(Problem problem) {
        this.problem = problem;
        game = problem.game();
        meter = new Meter(game);
    }

    @Override
    public Promises promises() {
        return Promises.exact(
                regretBoundAt(game.seats(), null), null, null, Map.of("gridStep", 1.0 / steps(game.seats())));
    }

    @Override
    public Double regretBoundAt(int seats, @Nullable PrivacyBudget privacy) {
        if (Moves.alwaysEnd(game)) {
            return problem.tolerance();
        }
        double rounding = (meter.rounding() + 2) / meter.span();
        return Math.min(2 * game.stakes(), game.lipschitz() * (1.0 / steps(seats) + 2 * gamma(seats) + 2 * rounding));
    }

    @Override
    public Profile solve(Crowd crowd, Checkpoint checkpoint) {
        Line line = new Line(game, meter, steps(game.seats()));
        Crossing crossing = Crossing.find(line, crowd, EXACTLY, EXACTLY, checkpoint);
        Advice advice = Crossing.walk(game, Rule.best(game), crossing.from(line), crossing.to(line))
                .advice(crossing.stop());
        int[] walked = Suggestions.draw(crowd, advice, Coins.secure(), checkpoint);
        return new Profile(true, Moves.finish(problem, crowd, walked, any -> true, checkpoint), null);
    }

    private double gamma(int seats) {
        return (double) meter.sensitivity() / meter.span() * game.seats() / seats;
    }

    private int steps(int seats) {
        return Line.stepsFor(1 / gamma(seats), 1);
    }
}
