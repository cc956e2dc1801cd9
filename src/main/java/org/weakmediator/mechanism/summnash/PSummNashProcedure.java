package org.weakmediator.mechanism.summnash;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.Names;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.Advice;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Meter;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Procedure;
import org.weakmediator.mechanism.Signals;
import org.weakmediator.mechanism.permit.SlackRule;
import org.weakmediator.privacy.Ledger;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import tools.jackson.databind.JsonNode;

/** The crossing, found by two calls to sparse vector. The proof is in docs/mechanisms/summnash.md. */
final class PSummNashProcedure implements Procedure.Private {
    private final Problem problem;
    private final Game game;
    private final Searches searches;

    /** Seats below {@code stop} best-respond to {@code to}, and the rest to {@code from}. */
    record Signal(int version, Map<String, Double> from, Map<String, Double> to, int stop) {
        static final int VERSION = 2;
    }

    PSummNashProcedure(Problem problem) {
        this.problem = problem;
        game = problem.game();
        searches = Searches.of(problem, game.seats(), Objects.requireNonNull(problem.privacy()));
    }

    @Override
    public Promises promises() {
        return new Promises(
                regretBound(searches),
                null,
                game.lipschitz() * (10 * Searches.paperStep(problem, 3) + 2 * searches.gamma()),
                Map.of("gridStep", searches.step(), "searchError", searches.error()),
                searches.step() + 2 * searches.error() + 2 * searches.gamma() >= 1,
                List.of());
    }

    @Override
    public Double regretBoundAt(int seats, @Nullable PrivacyBudget privacy) {
        return regretBound(Searches.of(problem, seats, Objects.requireNonNull(privacy)));
    }

    @Override
    public List<Stage> stages() {
        return searches.stages();
    }

    @Override
    public Broadcast broadcast(Crowd crowd, Ledger ledger, Checkpoint checkpoint) {
        Line line = new Line(game, new Meter(game), searches.steps());
        long sensitivity = line.meter().sensitivity();
        Crossing crossing = Crossing.find(
                line,
                crowd,
                ledger.sparseVector(searches.grid(), sensitivity, 0)::first,
                ledger.sparseVector(searches.walk(), sensitivity, 0)::first,
                checkpoint);
        Names names = game.aggregators();
        return new Broadcast(
                true,
                new Signal(
                        Signal.VERSION,
                        names.label(crossing.from(line)),
                        names.label(crossing.to(line)),
                        crossing.stop()));
    }

    @Override
    public Advice read(JsonNode published) {
        Field signal = Signals.open(published, Signal.VERSION);
        Rule best = Signals.version(signal) == 1
                ? new Rule(SlackRule.keepingOffsets(game, 0), Rule.Pick.FIRST)
                : Rule.best(game);
        return Crossing.walk(
                        game,
                        best,
                        Signals.aggregator(signal.get("from"), game),
                        Signals.aggregator(signal.get("to"), game))
                .advice((int) signal.get("stop").wholeNumber(0, game.seats()));
    }

    private double regretBound(Searches chosen) {
        return Math.min(
                2 * game.stakes(), game.lipschitz() * (chosen.step() + 2 * chosen.error() + 2 * chosen.gamma()));
    }
}
