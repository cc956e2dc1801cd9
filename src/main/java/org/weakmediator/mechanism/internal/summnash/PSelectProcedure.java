package org.weakmediator.mechanism.internal.summnash;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.advice.ActionAdvice;
import org.weakmediator.mechanism.internal.advice.SignalReader;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;
import org.weakmediator.mechanism.internal.permit.Allowance;
import org.weakmediator.mechanism.internal.permit.PermitRule;
import org.weakmediator.privacy.internal.Ledger;
import org.weakmediator.privacy.internal.SparseVector;
import tools.jackson.databind.JsonNode;

/**
 * Runs {@code pselect}, which privately finds an approximate equilibrium whose aggregator has a high quality.
 *
 * <p>It makes two private searches. The first tries the grid points from the highest quality down, for one that the
 * players can reach: it lies between the lowest and the highest aggregator that the actions permitted there can make.
 * The second starts from the profile that makes the highest, switches seats one at a time towards the one that makes
 * the lowest, and stops when the aggregator is near the point. The proof is in docs/mechanisms/pselect.md.
 */
final class PSelectProcedure extends PrivateWalkProcedure {

    private final Curve quality;
    private final double lipschitz;

    /**
     * What {@code pselect} publishes. Of the options that the {@link Allowance} permits at the point, a seat below
     * {@code stop} plays the one that takes the aggregator lowest, and any other seat the highest.
     */
    record Signal(int version, Map<String, Double> point, double slack, double tolerance, double step, int stop) {
        static final int VERSION = 2;
    }

    PSelectProcedure(Problem problem, Curve quality) {
        super(problem);
        this.quality = quality;

        lipschitz = game.lipschitz();
    }

    /** The quality's Lipschitz constant λ: its steepest slope, with the aggregator on the [0, 1] scale. */
    static double qualityLipschitz(Game game, Curve quality) {
        Range range = game.aggregatorRange(new Scale(game).firstCoordinate());
        return quality.steepest(range) * range.width();
    }

    @Override
    public Promises promises() {
        return new Promises(
                regretBound(searches),
                qualityLipschitz(game, quality) * (searches.step() / 2 + deviation(searches)),
                paperTolerance() + lipschitz * (10 * SearchCalibration.paperStep(problem, 4) + 3 * searches.gamma()),
                Map.of(
                        "gridStep",
                        searches.step(),
                        "searchError",
                        searches.error(),
                        "slack",
                        allowance(searches).slack(),
                        "tolerance",
                        problem.tolerance()),
                searches.step() + 2 * deviation(searches) + 2 * searches.gamma() >= 1,
                List.of());
    }

    @Override
    public Broadcast broadcast(Crowd crowd, Ledger ledger, Checkpoint checkpoint) {
        LineGrid grid = newGrid();
        Allowance allowance = allowance(searches);
        PermitRule permits = allowance.rule(game);
        DistinctTypes distinct = new DistinctTypes(crowd, checkpoint);
        long[] lowest =
                ResponseCurve.of(grid, distinct, new ResponseRule(permits, ResponseRule.Pick.LOWEST), checkpoint);
        long[] highest =
                ResponseCurve.of(grid, distinct, new ResponseRule(permits, ResponseRule.Pick.HIGHEST), checkpoint);
        int[] order = byFallingQuality(grid);
        long sensitivity = grid.fixedPoint().sensitivity();
        long threshold = (long) Math.ceil(
                (searches.step() / 2 + searches.error()) * grid.fixedPoint().span());
        int rank = ledger.sparseVector(searches.grid(), sensitivity, threshold).first(order.length, i -> {
            long point = grid.units(order[i]);
            return Math.max(lowest[order[i]] - point, point - highest[order[i]]);
        });
        int index = rank < 0 ? grid.steps() / 2 : order[rank];
        SparseVector overWalk = ledger.sparseVector(searches.walk(), sensitivity, sensitivity / 2);
        int stop =
                walk(grid.aggregator(index), permits).stop(grid, crowd, grid.units(index), overWalk::first, checkpoint);
        return new Broadcast(
                rank >= 0,
                new Signal(
                        Signal.VERSION,
                        game.aggregators().label(grid.aggregator(index)),
                        allowance.slack(),
                        allowance.tolerance(),
                        allowance.step(),
                        stop));
    }

    @Override
    public ActionAdvice read(JsonNode published) {
        Field signal = SignalReader.open(published, Signal.VERSION);
        return walk(SignalReader.aggregator(signal.get("point"), game), Allowance.read(signal, game))
                .advice(readStop(signal));
    }

    private SmoothWalk walk(double[] point, PermitRule permits) {
        return new SmoothWalk(
                game,
                new PointResponse(new ResponseRule(permits, ResponseRule.Pick.HIGHEST), point),
                new PointResponse(new ResponseRule(permits, ResponseRule.Pick.LOWEST), point));
    }

    private int[] byFallingQuality(LineGrid grid) {
        int coordinate = new Scale(game).firstCoordinate();
        double[] qualities = IntStream.rangeClosed(0, grid.steps())
                .mapToDouble(k -> quality.at(grid.aggregator(k)[coordinate]))
                .toArray();
        return IntStream.range(0, qualities.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -qualities[k]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The tolerance ζ for the paper's bound. The paper raises it to 4Lγ, where a pure equilibrium is sure to exist. */
    private double paperTolerance() {
        return Math.max(problem.tolerance(), 4 * lipschitz * searches.gamma());
    }

    private Allowance allowance(SearchCalibration chosen) {
        return Allowance.of(problem.tolerance(), chosen.step(), lipschitz, chosen.gamma());
    }

    private static double deviation(SearchCalibration chosen) {
        return Math.max(chosen.step(), chosen.gamma()) / 2 + 2 * chosen.error();
    }

    @Override
    double regretBound(SearchCalibration chosen) {
        return allowance(chosen).slack()
                + Math.min(2 * game.stakes(), lipschitz * (2 * deviation(chosen) + chosen.gamma()));
    }
}
