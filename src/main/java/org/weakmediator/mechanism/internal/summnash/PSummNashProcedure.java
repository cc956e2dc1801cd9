package org.weakmediator.mechanism.internal.summnash;

import java.util.List;
import java.util.Map;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Names;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.advice.ActionAdvice;
import org.weakmediator.mechanism.internal.advice.SignalReader;
import org.weakmediator.mechanism.internal.permit.SlackRule;
import org.weakmediator.privacy.internal.Ledger;
import tools.jackson.databind.JsonNode;

/**
 * Runs {@code psummnash}, which privately finds an approximate equilibrium of a game with one aggregator. Each of the
 * two steps of {@link Crossing} is one call to sparse vector. The proof is in docs/mechanisms/summnash.md.
 */
final class PSummNashProcedure extends PrivateWalkProcedure {

    /**
     * What {@code psummnash} publishes. Seats below {@code stop} best-respond to the aggregator {@code to}, and the
     * rest to {@code from}.
     */
    record Signal(int version, Map<String, Double> from, Map<String, Double> to, int stop) {
        static final int VERSION = 2;
    }

    PSummNashProcedure(Problem problem) {
        super(problem);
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
    public Broadcast broadcast(Crowd crowd, Ledger ledger, Checkpoint checkpoint) {
        LineGrid grid = newGrid();
        long sensitivity = grid.fixedPoint().sensitivity();
        Crossing crossing = Crossing.find(
                grid,
                crowd,
                ledger.sparseVector(searches.grid(), sensitivity, 0)::first,
                ledger.sparseVector(searches.walk(), sensitivity, 0)::first,
                checkpoint);
        Names names = game.aggregators();
        return new Broadcast(
                true,
                new Signal(
                        Signal.VERSION,
                        names.label(crossing.from(grid)),
                        names.label(crossing.to(grid)),
                        crossing.stop()));
    }

    @Override
    public ActionAdvice read(JsonNode published) {
        Field signal = SignalReader.open(published, Signal.VERSION);
        ResponseRule best = SignalReader.version(signal) == 1
                ? new ResponseRule(SlackRule.keepingOffsets(game, 0), ResponseRule.Pick.FIRST)
                : ResponseRule.best(game);
        return Crossing.walk(
                        game,
                        best,
                        SignalReader.aggregator(signal.get("from"), game),
                        SignalReader.aggregator(signal.get("to"), game))
                .advice(readStop(signal));
    }

    @Override
    double regretBound(SearchCalibration chosen) {
        return Math.min(
                2 * game.stakes(), game.lipschitz() * (chosen.step() + 2 * chosen.error() + 2 * chosen.gamma()));
    }
}
