package org.weakmediator.simulation;

import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.mechanism.spi.Solution;
import org.weakmediator.privacy.Coins;
import tools.jackson.databind.JsonNode;

/**
 * Measures one crowd in one session: when it follows its suggestions, with no mediator, and at an exact equilibrium.
 * Each profile is let go before the next is made, since one can take most of the heap.
 */
public final class Simulation {
    private final SessionEngine engine;
    private final Plan plan;
    private final Players players;
    private final Checkpoint checkpoint;

    private record Mediated(JsonNode billboard, ProfileOutcome outcome) {}

    /** @param checkpoint is called while it solves and while it measures */
    public Simulation(SessionEngine engine, Plan plan, Players players, Checkpoint checkpoint) {
        this.engine = engine;
        this.plan = plan;
        this.players = players;
        this.checkpoint = checkpoint;
    }

    /** Whether this session's comparison has an exact equilibrium, which takes a second run. */
    public static boolean hasEquilibrium(SessionEngine engine) {
        Objective objective = engine.problem().objective();
        return engine.game() instanceof NetworkGame
                || objective instanceof Objective.TotalCost
                || !engine.game().capacities().isEmpty()
                || (objective instanceof Objective.Loss && !engine.mechanism().endsWith("presl"));
    }

    /** Runs the mechanism and compares its result. The comparison's billboard has no signal. */
    public Comparison run(Coins coins) {
        return compare(mediate(coins));
    }

    /** Compares the result of a run that has been made. */
    public Comparison compare(JsonNode billboard, Profile profile) {
        return compare(measure(billboard, profile));
    }

    /**
     * The outcome of another crowd, each of whose players asks the billboard for advice. It may outnumber the seats.
     *
     * @param larger the same session, with seats for them all
     */
    public ProfileOutcome ofSecondCrowd(JsonNode billboard, Players others, SessionEngine larger, Coins coins) {
        Crowd reports = others.seatedIn(larger.game());
        Profile advised = larger.game().emptyProfile();
        engine.adviser(billboard).adviseAll(reports.withAbsent(engine.problem().absent()), advised, coins);
        return ProfileOutcome.of(larger, reports, advised, tolls(billboard), checkpoint);
    }

    private Mediated mediate(Coins coins) {
        Solution solution = engine.solve(players.crowd(), coins, checkpoint);
        return measure(solution.billboard().toJson().without("signal"), solution.profile());
    }

    private Mediated measure(JsonNode billboard, Profile profile) {
        return new Mediated(
                billboard, ProfileOutcome.of(engine, players.crowd(), profile, tolls(billboard), checkpoint));
    }

    private Comparison compare(Mediated mediated) {
        Crowd playing = players.crowd().withAbsent(engine.problem().absent());
        return new Comparison(
                new Comparison.Turnout(engine.seats(), players.seatsTaken(), players.optedOut()),
                plan,
                mediated.billboard(),
                mediated.outcome(),
                null,
                hasEquilibrium(engine) ? withoutTolls(engine.equilibrium(players.crowd(), checkpoint)) : null,
                withoutTolls(engine.game().unmediatedProfile(playing, checkpoint::check)));
    }

    private ProfileOutcome withoutTolls(Profile profile) {
        double[] none = new double[engine.game().aggregators().size()];
        return ProfileOutcome.of(engine, players.crowd(), profile, none, checkpoint);
    }

    private double[] tolls(JsonNode billboard) {
        return engine.game().aggregators().asList().stream()
                .mapToDouble(name -> billboard.path("tolls").path(name).asDouble(0))
                .toArray();
    }
}
