package org.weakmediator.mechanism.internal.summnash;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.Names;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.advice.SignalReader;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.permit.SlackRule;
import org.weakmediator.mechanism.spi.Advice;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.Ledger;
import tools.jackson.databind.JsonNode;

/** The crossing, found by two calls to sparse vector. The proof is in docs/mechanisms/summnash.md. */
final class PSummNashProcedure implements Procedure.Private {
    private final Problem problem;
    private final Game game;
    private final SearchCalibration searches;

    /** Seats below {@code stop} best-respond to {@code to}, and the rest to {@code from}. */
    record Signal(int version, Map<String, Double> from, Map<String, Double> to, int stop) {
        static final int VERSION = 2;
    }

    PSummNashProcedure(Problem problem) {
        this.problem = problem;
        game = problem.game();
        searches = SearchCalibration.of(problem, game.seats(), Objects.requireNonNull(problem.privacy()));
    }

    @Override
    public Promises promises() {
        return new Promises(
                regretBound(searches),
                null,
                game.lipschitz() * (10 * SearchCalibration.paperStep(problem, 3) + 2 * searches.gamma()),
                Map.of("gridStep", searches.step(), "searchError", searches.error()),
                searches.step() + 2 * searches.error() + 2 * searches.gamma() >= 1,
                List.of());
    }

    @Override
    public Double regretBoundAt(int seats, @Nullable PrivacyBudget privacy) {
        return regretBound(SearchCalibration.of(problem, seats, Objects.requireNonNull(privacy)));
    }

    @Override
    public List<Stage> stages() {
        return searches.stages();
    }

    @Override
    public Broadcast broadcast(Crowd crowd, Ledger ledger, Checkpoint checkpoint) {
        LineGrid line = new LineGrid(game, new FixedPointAggregator(game), searches.steps());
        long sensitivity = line.fixedPoint().sensitivity();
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
        Field signal = SignalReader.open(published, Signal.VERSION);
        ResponseRule best = SignalReader.version(signal) == 1
                ? new ResponseRule(SlackRule.keepingOffsets(game, 0), ResponseRule.Pick.FIRST)
                : ResponseRule.best(game);
        return Crossing.walk(
                        game,
                        best,
                        SignalReader.aggregator(signal.get("from"), game),
                        SignalReader.aggregator(signal.get("to"), game))
                .advice((int) signal.get("stop").wholeNumber(0, game.seats()));
    }

    private double regretBound(SearchCalibration chosen) {
        return Math.min(
                2 * game.stakes(), game.lipschitz() * (chosen.step() + 2 * chosen.error() + 2 * chosen.gamma()));
    }
}
