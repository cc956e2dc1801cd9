package org.weakmediator.mechanism;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.Game;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.TypeReader;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.game.internal.curve.Curves;
import org.weakmediator.game.internal.kinds.GameKinds;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.internal.Mechanisms;
import org.weakmediator.privacy.PrivacyBudget;
import tools.jackson.databind.node.ObjectNode;

/**
 * A mechanism's name and a problem, read from the JSON body that creates a session. It is how a library user gets one
 * of the built-in games.
 *
 * @param mechanism one of {@link Mediator#mechanisms}
 * @param game the problem's game, from which a {@link TypeReader} can be made
 * @param problem everything public that is to be solved
 */
public record Request(String mechanism, DescribedGame game, Problem problem) {
    /** What runs when no mechanism is named and PRESL cannot take the session. */
    private static final String SECOND_CHOICE = "tatonnement";

    /**
     * Reads {@code seats}, {@code mechanism}, {@code privacy}, {@code beta}, {@code tolerance}, {@code game},
     * {@code objective} and {@code absent}, and writes their defaults into the body. The caller reads its own fields
     * and then refuses the unknown ones.
     *
     * <p>The default mechanism is {@code presl}, or {@code tatonnement} where that can take the problem and
     * {@code presl} cannot.
     *
     * @throws InvalidInputException for a field that is wrong in itself
     * @throws UnsupportedProblemException for a valid body that the engine will not take
     */
    public static Request read(Field body) {
        long asked = body.get("seats").wholeNumber(1, (long) Json.LARGEST_NUMBER);
        if (asked > Problem.MOST_SEATS) {
            throw new UnsupportedProblemException("seats must be at most " + Problem.MOST_SEATS + ".");
        }
        int seats = (int) asked;
        boolean named = body.get("mechanism").isPresent();
        String mechanism = body.get("mechanism").or("presl").oneOf(Mediator.mechanisms());
        Field privacy = body.get("privacy");
        PrivacyBudget budget = Mediator.isPrivate(mechanism) || privacy.isPresent()
                ? readBudget(privacy.orEmptyObject(), seats)
                : null;
        double beta = body.get("beta")
                .or(Problem.DEFAULT_BETA)
                .number(x -> x >= Problem.SMALLEST_BETA && x < 1, "at least 1e-12 and below 1");
        double tolerance = body.get("tolerance").or(0).number(x -> x >= 0, "at least 0");
        DescribedGame game = GameKinds.read(body.get("game"), seats);
        Objective objective = readObjective(body.get("objective"), game);
        Field absent = body.get("absent");
        PlayerType absentType = absent.isPresent() ? new TypeReader(game).read(absent.node(), absent.path()) : null;
        Problem problem = new Problem(game, budget, beta, tolerance, objective, absentType);
        if (!named && !Mechanisms.takes(mechanism, problem) && Mechanisms.takes(SECOND_CHOICE, problem)) {
            mechanism = SECOND_CHOICE;
            ((ObjectNode) body.node()).put("mechanism", mechanism);
        }
        return new Request(mechanism, game, problem);
    }

    /**
     * Sets the mechanism up for the problem, afresh at each call, as {@link Mediator#of} does.
     *
     * @throws UnsupportedProblemException when the mechanism cannot take the problem
     */
    public Mediator mediator() {
        return Mediator.of(mechanism, problem);
    }

    /**
     * A function that gives the most bytes of heap that a run holds for one report of a type, beyond the report itself
     * and a fixed amount for each seat.
     */
    public ToIntFunction<PlayerType> workingBytes() {
        return Mechanisms.memory(mechanism, problem).workingBytes();
    }

    private static PrivacyBudget readBudget(Field field, int seats) {
        double epsilon = field.get("epsilon").or(1).number(x -> x > 0, "above 0");
        double delta = field.get("delta")
                .or(Math.min(1e-6, 0.1 / seats))
                .number(
                        x -> x >= 0 && x < 1.0 / seats,
                        "at least 0 and below 1/seats, or it would allow a report to be given away whole");
        field.refuseUnknown();
        if (epsilon < PrivacyBudget.SMALLEST_EPSILON || epsilon > PrivacyBudget.LARGEST_EPSILON) {
            throw new UnsupportedProblemException("privacy.epsilon is too "
                    + (epsilon < 1 ? "small; use at least 0.0001." : "large to protect anyone; use less."));
        }
        return new PrivacyBudget(epsilon, delta);
    }

    private static Objective readObjective(Field field, Game game) {
        if (!field.isPresent()) {
            return new Objective.None();
        }
        Field loss = field.get("loss");
        Field values = field.get("reportedValues");
        Field quality = field.get("quality");
        Field totalCost = field.get("totalCost");
        field.refuseUnknown();
        List<Objective> given = new ArrayList<>();
        if (loss.isPresent()) {
            double[] byAction = new double[game.actions().size()];
            loss.membersIn(game.actions(), "an action").forEach((action, member) -> byAction[action] = member.number());
            given.add(new Objective.Loss(byAction));
        }
        if (values.isPresent() && values.flag()) {
            given.add(new Objective.ReportedValues());
        }
        if (quality.isPresent()) {
            given.add(new Objective.Quality(Curves.read(quality)));
        }
        if (totalCost.isPresent() && totalCost.flag()) {
            given.add(new Objective.TotalCost());
        }
        if (given.size() > 1) {
            throw field.invalid("must have only one of loss, reportedValues, quality and totalCost");
        }
        return given.isEmpty() ? new Objective.None() : given.get(0);
    }
}
