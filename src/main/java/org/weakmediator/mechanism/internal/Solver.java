package org.weakmediator.mechanism.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.game.internal.regret.AdvisedCrowd;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.spi.PublishedLoads;
import org.weakmediator.mechanism.Billboard;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.advice.BoundQuantile;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.mechanism.spi.Solution;
import org.weakmediator.privacy.Coins;
import tools.jackson.databind.JsonNode;

/**
 * Plans and runs one mechanism on one problem, whatever the form of the game's suggestions. {@code Mediator} offers it
 * to library users, and documents each method. Immutable.
 */
public final class Solver {
    private static final String NO_ADVICE =
            "to draw advice from. Run a new session, or use a private mechanism such as tatonnement.";

    private final Mechanism mechanism;
    private final Problem problem;
    private final Procedure procedure;

    /** Calibrates the named mechanism. If it cannot take the problem, the exception says why, and what to use. */
    public Solver(String name, Problem problem) {
        this.mechanism = Mechanisms.named(name);
        this.problem = problem;
        requireTaken(mechanism, problem);
        this.procedure = mechanism.calibrate(problem);
        if (mechanism.isPrivate() != procedure instanceof Procedure.Private) {
            throw new IllegalStateException(
                    name + " must have a private procedure exactly when it says that it is private.");
        }
    }

    public Problem problem() {
        return problem;
    }

    public Plan plan() {
        return new Planner(mechanism, problem, procedure).plan();
    }

    public @Nullable Double regretBoundAt(int seats, double epsilon) {
        return new Planner(mechanism, problem, procedure).regretBoundAt(seats, epsilon);
    }

    public Solution solve(Crowd reports, Coins coins, Checkpoint checkpoint) {
        if (reports.seats() != problem.game().seats()) {
            throw new IllegalArgumentException("The crowd was built for another number of seats.");
        }
        Crowd crowd = reports.withAbsent(problem.absent());
        if (procedure instanceof Procedure.Private<?> secret) {
            return new PrivateRun<>(mechanism.id(), problem, secret).run(crowd, coins, checkpoint);
        }
        return publish(((Procedure.Exact) procedure).solve(crowd, checkpoint), crowd, checkpoint);
    }

    private Solution publish(Procedure.Outcome outcome, Crowd crowd, Checkpoint checkpoint) {
        Procedure.ExactFigures exact = outcome.published();
        double[] zeros = new double[problem.game().aggregators().size()];
        if (exact == null) {
            PublishedLoads nothing = new PublishedLoads(false, new double[0], zeros, zeros, Double.POSITIVE_INFINITY);
            return new Solution(
                    Billboards.bare(mechanism.id(), outcome.solved()),
                    new AdvisedCrowd(problem.game(), crowd, outcome.profile(), nothing));
        }
        PublishedLoads published = new PublishedLoads(false, exact.aggregator(), zeros, zeros, exact.regret());
        AdvisedCrowd advised = new AdvisedCrowd(problem.game(), crowd, outcome.profile(), published);
        Billboard.MostPlayers mostPlayers = new BoundQuantile(problem, List.of()).exact(advised, checkpoint);
        Billboard billboard = Billboards.of(mechanism.id(), problem, outcome.solved(), published, mostPlayers, null);
        return new Solution(billboard, advised);
    }

    public Map<String, Double> distribution(JsonNode billboard, PlayerType type, int seat) {
        Procedure.Private<?> secret = withSignal("to check against.");
        if (seat < 0 || seat >= problem.game().seats()) {
            throw InvalidInputException.invalid(
                    "seat", "must be from 0 to " + (problem.game().seats() - 1));
        }
        return secret.replay(signalOf(billboard)).distribution(type, seat);
    }

    /** Reads a billboard of any release, to advise players from it. */
    public StandingBillboard stand(JsonNode billboard) {
        return new StandingBillboard(
                problem.game().seats(), withSignal(NO_ADVICE).replay(signalOf(billboard)));
    }

    /** Refuses unless {@link #stand} can take this mechanism's billboards. */
    public static void requireSignal(String name) {
        if (!Mechanisms.named(name).isPrivate()) {
            throw noSignal(name, NO_ADVICE);
        }
    }

    private Procedure.Private<?> withSignal(String purpose) {
        if (procedure instanceof Procedure.Private<?> secret) {
            return secret;
        }
        throw noSignal(mechanism.id(), purpose);
    }

    private static UnsupportedProblemException noSignal(String name, String purpose) {
        return new UnsupportedProblemException(name + " is not private and publishes no signal " + purpose);
    }

    private JsonNode signalOf(JsonNode billboard) {
        Field published = Field.of(billboard, "billboard");
        published.get("mechanism").oneOf(List.of(mechanism.id()));
        Field signal = published.get("signal");
        if (!signal.isPresent()) {
            throw signal.invalid("is required; fetch the billboard without ?signal=false");
        }
        return signal.node();
    }

    private static void requireTaken(Mechanism mechanism, Problem problem) {
        String objection = Mechanisms.objection(mechanism, problem);
        if (objection == null && mechanism.isPrivate() != (problem.privacy() != null)) {
            if (mechanism.isPrivate()) {
                throw new IllegalArgumentException(mechanism.id() + " needs a privacy budget.");
            }
            objection = "it is not private, so leave out privacy or choose another";
        }
        if (objection != null) {
            throw new UnsupportedProblemException(mechanism.id() + " cannot take this session: " + objection + ". "
                    + Mechanisms.alternatives(problem));
        }
    }
}
