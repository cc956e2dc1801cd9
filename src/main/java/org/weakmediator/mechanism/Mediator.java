package org.weakmediator.mechanism;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.internal.AlternativeMechanisms;
import org.weakmediator.mechanism.internal.Planner;
import org.weakmediator.mechanism.internal.PrivateRun;
import org.weakmediator.mechanism.internal.bestresponse.BestResponse;
import org.weakmediator.mechanism.internal.presl.Npresl;
import org.weakmediator.mechanism.internal.presl.Presl;
import org.weakmediator.mechanism.internal.summnash.PSelect;
import org.weakmediator.mechanism.internal.summnash.SummNash;
import org.weakmediator.mechanism.internal.tatonnement.Tatonnement;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.privacy.Coins;
import tools.jackson.databind.JsonNode;

/** The engine's front door: a mechanism calibrated for a problem. Immutable, and safe to share between threads. */
public final class Mediator {
    private static final List<Mechanism> MECHANISMS = List.of(
            new Presl(),
            new Npresl(),
            SummNash.PRIVATE,
            SummNash.EXACT,
            new PSelect(),
            new Tatonnement(),
            new BestResponse());

    private final Mechanism mechanism;
    private final Problem problem;
    private final Procedure procedure;

    private Mediator(Mechanism mechanism, Problem problem) {
        this.mechanism = mechanism;
        this.problem = problem;
        this.procedure = mechanism.calibrate(problem);
    }

    /** @throws UnsupportedProblemException naming a mechanism that can take the problem, when this one cannot */
    public static Mediator of(String name, Problem problem) {
        return of(named(name), problem);
    }

    static Mediator of(Mechanism mechanism, Problem problem) {
        String objection = mechanism.objection(problem);
        if (objection == null && mechanism.isPrivate() != (problem.privacy() != null)) {
            if (mechanism.isPrivate()) {
                throw new IllegalArgumentException(mechanism.id() + " needs a privacy budget.");
            }
            objection = "it is not private, so leave out privacy or choose another";
        }
        if (objection != null) {
            throw new UnsupportedProblemException(mechanism.id() + " cannot take this session: " + objection + ". "
                    + AlternativeMechanisms.describe(MECHANISMS, problem));
        }
        return new Mediator(mechanism, problem);
    }

    public static List<String> mechanisms() {
        return MECHANISMS.stream().map(Mechanism::id).toList();
    }

    public static boolean isPrivate(String name) {
        return named(name).isPrivate();
    }

    public Problem problem() {
        return problem;
    }

    public Plan plan() {
        return new Planner(mechanism, problem, procedure).plan();
    }

    /**
     * The regret bound for another number of seats and another ε, with the stakes held as they are: the curves stretch
     * with the crowd. Null for a mechanism with no bound in advance.
     */
    public @Nullable Double regretBoundAt(int seats, double epsilon) {
        return new Planner(mechanism, problem, procedure).regretBoundAt(seats, epsilon);
    }

    /** Runs with secure noise. Each run spends the budget again. */
    public Result run(Crowd reports) {
        return run(reports, Coins.secure(), Checkpoint.NEVER_STOP);
    }

    public Result run(Crowd reports, Coins coins, Checkpoint checkpoint) {
        if (reports.seats() != problem.game().seats()) {
            throw new IllegalArgumentException("The crowd was built for another number of seats.");
        }
        Crowd crowd = reports.withAbsent(problem.absent());
        if (procedure instanceof Procedure.Private secret) {
            return new PrivateRun(mechanism.id(), problem, secret).run(crowd, coins, checkpoint);
        }
        Procedure.Profile profile = ((Procedure.Exact) procedure).solve(crowd, checkpoint);
        return new Result(Billboard.notPrivate(mechanism.id(), problem, profile), profile.actions());
    }

    /**
     * Recomputes, from public data and one player's own type and seat, the chance that she was suggested each action
     * open to her.
     *
     * @param billboard as it was published
     * @throws InvalidInputException when the billboard does not belong to this problem
     * @throws UnsupportedProblemException for a mechanism that is not private, which publishes no signal
     */
    public Map<String, Double> distribution(JsonNode billboard, PlayerType type, int seat) {
        if (!(procedure instanceof Procedure.Private secret)) {
            throw new UnsupportedProblemException(
                    mechanism.id() + " is not private and publishes no signal to check against.");
        }
        if (seat < 0 || seat >= problem.game().seats()) {
            throw InvalidInputException.invalid(
                    "seat", "must be from 0 to " + (problem.game().seats() - 1));
        }
        Field published = Field.of(billboard, "billboard");
        published.get("mechanism").oneOf(List.of(mechanism.id()));
        double[] chances = secret.replay(published.get("signal").node()).distribution(type, seat);
        Map<String, Double> byAction = new LinkedHashMap<>();
        for (int option = 0; option < type.options(); option++) {
            byAction.put(problem.game().actions().get(type.action(option)), chances[option]);
        }
        return byAction;
    }

    static Mechanism named(String name) {
        return MECHANISMS.stream()
                .filter(mechanism -> mechanism.id().equals(name))
                .findFirst()
                .orElseThrow(() -> InvalidInputException.invalid(
                        "mechanism", "must be one of " + String.join(", ", mechanisms())));
    }
}
