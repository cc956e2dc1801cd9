package org.weakmediator.mechanism.presl;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.mechanism.Advice;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Meter;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Procedure;
import org.weakmediator.mechanism.permit.Allowance;
import org.weakmediator.privacy.ExponentialMechanism;
import org.weakmediator.privacy.Ledger;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import tools.jackson.databind.JsonNode;

/** Sparse vector over the grid, then DistMW at the point that it picks. The proof is in docs/mechanisms/presl.md. */
final class PreslProcedure implements Procedure.Private {
    private final Problem problem;
    private final PrivacyBudget budget;
    private final Axes axes;
    private final double lipschitz;
    private final Calibration calibration;
    private final Allowance allowance;
    private final Grid grid;

    PreslProcedure(Problem problem) {
        this.problem = problem;
        budget = Objects.requireNonNull(problem.privacy());
        axes = new Axes(problem);
        lipschitz = problem.game().lipschitz();
        int seats = problem.game().seats();
        calibration = Calibration.best(shape(seats), budget);
        allowance = allowance(seats, calibration);
        grid = new Grid(axes, calibration.steps(), axes.hasLoss() ? calibration.steps() : 0, 0);
    }

    @Override
    public Promises promises() {
        int seats = problem.game().seats();
        return new Promises(
                regretBound(seats, calibration),
                problem.objective() instanceof Objective.None
                        ? null
                        : axes.lossWidth() * (calibration.step() / 2 + calibration.deviation()),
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
        return regretBound(seats, Calibration.best(shape(seats), Objects.requireNonNull(privacy)));
    }

    @Override
    public List<Stage> stages() {
        return List.of(calibration.search(), calibration.weights(), calibration.certificate());
    }

    @Override
    public Broadcast broadcast(Crowd crowd, Ledger ledger, Checkpoint checkpoint) {
        ShareTable table = new ShareTable(axes, new Census(crowd, checkpoint), checkpoint);
        Responses anywhere = Responses.anywhere(table, allowance.rule(problem.game()), checkpoint);
        long threshold = (long) Math.ceil(calibration.threshold() * axes.span());
        Judge judge =
                new Judge.Noisy(ledger.sparseVector(calibration.search(), Calibration.SEARCH_SENSITIVITY, threshold));
        GridSearch.Hit found = new GridSearch(grid, judge, checkpoint).first(anywhere);
        GridSearch.Hit hit = found == null ? fallback(anywhere, checkpoint) : found;

        int rounds = axes.constraints() == 0 ? 0 : calibration.rounds();
        ExponentialMechanism selector = ledger.exponential(calibration.weights(), Meter.SEAT, calibration.rounds());
        int[] constraints = new DistMw(table, hit.groups())
                .broadcast(
                        grid.bounds(Cell.of(hit.point()), hit.level()),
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
    public Advice read(JsonNode signal) {
        return new PreslAdvice(axes, signal);
    }

    /** The middle of the grid, with no cap on the loss. */
    private GridSearch.Hit fallback(Responses anywhere, Checkpoint checkpoint) {
        int[] middle = new int[axes.spatial()];
        Arrays.fill(middle, grid.steps() / 2);
        return new GridSearch.Hit(
                middle,
                grid.lastLevel(),
                anywhere.at(grid.aggregator(middle), checkpoint).reach());
    }

    private Calibration.Shape shape(int seats) {
        double looseness = problem.tolerance() == 0 ? 0 : problem.tolerance() / lipschitz;
        return new Calibration.Shape(
                seats, axes.spatial(), axes.hasLoss(), problem.game().actions().size(), looseness, problem.beta());
    }

    private Allowance allowance(int seats, Calibration chosen) {
        return Allowance.of(problem.tolerance(), chosen.step(), lipschitz, 1.0 / seats);
    }

    private double regretBound(int seats, Calibration chosen) {
        return allowance(seats, chosen).slack()
                + Math.min(2 * problem.game().stakes(), lipschitz * (2 * chosen.deviation() + 1.0 / seats));
    }

    /** ζ + 12α with the listing's E₁ and E₂ at W = 1. The listing spends its ε twice, so each half gets ε/2. */
    private double paperRegretBound() {
        double n = problem.game().seats();
        double d = Math.max(1, axes.spatial());
        double epsilon = budget.epsilon() / 2;
        double beta = problem.beta();
        double search = 100 / (n * epsilon) * ((d + 1) * Math.log(2) * Math.log(n) + Math.log(6 / beta));
        double logs = Math.log(3 * d / beta)
                * Math.log(n)
                * Math.sqrt(-Math.log(problem.game().actions().size()) * Math.log(budget.delta()));
        return problem.tolerance() + 12 * lipschitz * (search + 100 * Math.sqrt(logs / (n * epsilon)));
    }
}
