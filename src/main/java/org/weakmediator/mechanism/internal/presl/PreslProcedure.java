package org.weakmediator.mechanism.internal.presl;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.advice.ActionAdvice;
import org.weakmediator.mechanism.internal.advice.ActionCertifier;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.permit.Allowance;
import org.weakmediator.mechanism.internal.presl.program.ColumnLayout;
import org.weakmediator.mechanism.internal.presl.program.ShareTable;
import org.weakmediator.mechanism.internal.presl.search.CellResponses;
import org.weakmediator.mechanism.internal.presl.search.Grid;
import org.weakmediator.mechanism.internal.presl.search.GridCell;
import org.weakmediator.mechanism.internal.presl.search.GridSearch;
import org.weakmediator.mechanism.internal.presl.search.QueryCutoffs;
import org.weakmediator.mechanism.spi.Certifier;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.ExponentialMechanism;
import org.weakmediator.privacy.internal.Ledger;
import tools.jackson.databind.JsonNode;

/**
 * Runs {@code presl}, which privately finds an approximate equilibrium of low loss, in two steps. {@link GridSearch}
 * picks a target for the aggregator and the loss, by sparse vector. Then {@link DistMw} steers the players towards it.
 * The proof is in docs/mechanisms/presl.md.
 */
final class PreslProcedure implements Procedure.Private<ActionProfile> {
    private final Problem problem;
    private final PrivacyBudget budget;
    private final ColumnLayout layout;
    private final double lipschitz;
    private final PreslCalibration calibration;
    private final Allowance allowance;
    private final Grid grid;

    PreslProcedure(Problem problem) {
        this.problem = problem;
        budget = Objects.requireNonNull(problem.privacy());
        layout = new ColumnLayout(problem);
        lipschitz = problem.game().lipschitz();
        int seats = problem.game().seats();
        calibration = PreslCalibration.best(shape(seats), budget);
        allowance = allowance(seats, calibration);
        grid = new Grid(layout, calibration.steps(), layout.hasLoss() ? calibration.steps() : 0, 0);
    }

    @Override
    public Promises promises() {
        int seats = problem.game().seats();
        return new Promises(
                regretBound(seats, calibration),
                problem.objective() instanceof Objective.None
                        ? null
                        : layout.lossWidth() * (calibration.step() / 2 + calibration.deviation()),
                paperRegretBound(),
                Map.of(
                        "gridStep", calibration.step(),
                        "queries", shape(seats).queries(calibration.steps()),
                        "slack", allowance.slack(),
                        "threshold", calibration.threshold(),
                        "rounds", calibration.rounds(),
                        "rate", calibration.rate(),
                        "deviation", calibration.deviation()),
                calibration.step() + 2 * calibration.deviation() + 2.0 / seats >= 1,
                List.of());
    }

    @Override
    public Double regretBoundAt(int seats, @Nullable PrivacyBudget privacy) {
        return regretBound(seats, PreslCalibration.best(shape(seats), Objects.requireNonNull(privacy)));
    }

    @Override
    public List<Stage> stages() {
        return Stream.concat(Stream.of(calibration.search(), calibration.weights()), calibration.certificate().stream())
                .toList();
    }

    @Override
    public Broadcast broadcast(Crowd crowd, Ledger ledger, Checkpoint checkpoint) {
        ShareTable table = new ShareTable(layout, new DistinctTypes(crowd, checkpoint), checkpoint);
        CellResponses anywhere = CellResponses.anywhere(table, allowance.rule(problem.game()), checkpoint);
        long threshold = (long) Math.ceil(calibration.threshold() * layout.span());
        QueryCutoffs cutoffs = new QueryCutoffs.Noisy(
                ledger.sparseVector(calibration.search(), PreslCalibration.SEARCH_SENSITIVITY, threshold));
        GridSearch.Hit found = new GridSearch(grid, cutoffs, checkpoint).first(anywhere);
        GridSearch.Hit hit = found == null ? fallback(anywhere, checkpoint) : found;

        int rounds = layout.constraints() == 0 ? 0 : calibration.rounds();
        ExponentialMechanism selector =
                ledger.exponential(calibration.weights(), FixedPointAggregator.UNITS_PER_SEAT, calibration.rounds());
        int[] constraints = new DistMw(table, hit.groups())
                .broadcast(
                        grid.bounds(GridCell.of(hit.point()), hit.level()),
                        calibration.rate(),
                        rounds,
                        selector,
                        checkpoint);
        Map<String, Double> point = problem.game().aggregators().label(grid.aggregator(hit.point()));
        return new Broadcast(
                found != null,
                new PreslAdvice.Signal(
                        PreslAdvice.Signal.VERSION,
                        point,
                        allowance.slack(),
                        allowance.tolerance(),
                        allowance.step(),
                        calibration.rate(),
                        constraints));
    }

    @Override
    public Certifier<ActionProfile> certifier(JsonNode signal) {
        return new ActionCertifier(problem, stages());
    }

    @Override
    public ActionAdvice read(JsonNode signal) {
        return new PreslAdvice(layout, signal);
    }

    /** Where to go on from when the search finds nothing: the middle of the grid, with no cap on the loss. */
    private GridSearch.Hit fallback(CellResponses anywhere, Checkpoint checkpoint) {
        int[] middle = new int[layout.axisCount()];
        Arrays.fill(middle, grid.steps() / 2);
        return new GridSearch.Hit(
                middle,
                grid.lastLevel(),
                anywhere.at(grid.aggregator(middle), checkpoint).reach());
    }

    private PreslCalibration.Shape shape(int seats) {
        double looseness = problem.tolerance() == 0 ? 0 : problem.tolerance() / lipschitz;
        return new PreslCalibration.Shape(
                seats,
                layout.axisCount(),
                layout.hasLoss(),
                problem.game().actions().size(),
                looseness,
                problem.beta());
    }

    private Allowance allowance(int seats, PreslCalibration chosen) {
        return Allowance.of(problem.tolerance(), chosen.step(), lipschitz, 1.0 / seats);
    }

    private double regretBound(int seats, PreslCalibration chosen) {
        return allowance(seats, chosen).slack()
                + Math.min(2 * problem.game().stakes(), lipschitz * (2 * chosen.deviation() + 1.0 / seats));
    }

    /**
     * The regret bound that the paper gives for this problem: ζ + 12α, with the errors E₁ and E₂ of its printed
     * algorithm at W = 1. That algorithm spends its ε twice, so each half gets ε/2 here.
     */
    private double paperRegretBound() {
        double n = problem.game().seats();
        double d = Math.max(1, layout.axisCount());
        double epsilon = budget.epsilon() / 2;
        double beta = problem.beta();
        double search = 100 / (n * epsilon) * ((d + 1) * Math.log(2) * Math.log(n) + Math.log(6 / beta));
        double logs = Math.log(3 * d / beta)
                * Math.log(n)
                * Math.sqrt(-Math.log(problem.game().actions().size()) * Math.log(budget.delta()));
        return problem.tolerance() + 12 * lipschitz * (search + 100 * Math.sqrt(logs / (n * epsilon)));
    }
}
