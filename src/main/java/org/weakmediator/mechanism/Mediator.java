package org.weakmediator.mechanism;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.game.spi.UnlistedGame;
import org.weakmediator.mechanism.internal.Mechanisms;
import org.weakmediator.mechanism.internal.Solver;
import org.weakmediator.mechanism.spi.Solution;
import org.weakmediator.privacy.Coins;
import tools.jackson.databind.JsonNode;

/**
 * The library's entry point: a mechanism set up for one problem. Ask it for a {@link #plan} before anyone reports, and
 * {@link #run} it on the reports. Immutable, and safe to share between threads.
 */
public final class Mediator {
    private final Solver solver;

    private Mediator(Solver solver) {
        this.solver = solver;
    }

    /**
     * Sets a mechanism up, from public data alone.
     *
     * @param name one of {@link #mechanisms}
     * @throws org.weakmediator.game.InvalidInputException for any other name
     * @throws IllegalArgumentException for a private mechanism and a problem with no budget
     * @throws org.weakmediator.game.UnsupportedProblemException when it cannot take the problem, or is not private but
     *     is given a budget. The message names a mechanism that would do, if there is one.
     */
    public static Mediator of(String name, Problem problem) {
        return new Mediator(new Solver(name, problem));
    }

    /** The names of all mechanisms. docs/choosing.md compares them. */
    public static List<String> mechanisms() {
        return Mechanisms.ids();
    }

    /**
     * Whether the named mechanism is differentially private, and so needs a budget.
     *
     * @throws org.weakmediator.game.InvalidInputException for a name that is not one of {@link #mechanisms}
     */
    public static boolean isPrivate(String name) {
        return Mechanisms.named(name).isPrivate();
    }

    /** The problem that it was set up for. */
    public Problem problem() {
        return solver.problem();
    }

    /** What a run will promise, whatever is reported. It spends no budget. */
    public Plan plan() {
        return solver.plan();
    }

    /**
     * The plan's regret bound for another number of seats and another ε, in the game's unit, or null for a mechanism
     * with no bound in advance. The curves are taken to be scaled so that the stakes stay the same. For more seats than
     * the game has, δ is held to at most 0.1 / seats.
     *
     * @param epsilon ignored by a mechanism that is not private
     * @throws IllegalArgumentException for a private mechanism and an ε that a {@code PrivacyBudget} does not allow
     */
    public @Nullable Double regretBoundAt(int seats, double epsilon) {
        return solver.regretBoundAt(seats, epsilon);
    }

    /**
     * Runs the mechanism with secure noise. Each run spends the budget again, so never run twice and keep the better.
     *
     * @throws org.weakmediator.game.UnsupportedProblemException for a network, which needs {@link #suggest(Crowd)}
     * @throws IllegalArgumentException for a crowd that was built for another number of seats
     */
    public Result run(Crowd reports) {
        return run(reports, Coins.secure(), Checkpoint.NEVER_STOP);
    }

    /**
     * Runs the mechanism with the caller's source of noise, and a way to stop it.
     *
     * @param coins the run is private only with {@link Coins#secure}
     * @throws IllegalArgumentException for a crowd that was built for another number of seats
     */
    public Result run(Crowd reports, Coins coins, Checkpoint checkpoint) {
        if (problem().game() instanceof UnlistedGame) {
            throw new UnsupportedProblemException(
                    "This game has no list of actions for a Result to index; call suggest instead.");
        }
        Solution solution = solver.solve(reports, coins, checkpoint);
        return new Result(solution.billboard(), solution.profile().actionIndices());
    }

    /** As {@link #run(Crowd)}, with each suggestion as text. It takes any game, and is the way to run a network. */
    public Suggestions suggest(Crowd reports) {
        return suggest(reports, Coins.secure(), Checkpoint.NEVER_STOP);
    }

    /** As {@link #run(Crowd, Coins, Checkpoint)}, with each suggestion as text. */
    public Suggestions suggest(Crowd reports, Coins coins, Checkpoint checkpoint) {
        Solution solution = solver.solve(reports, coins, checkpoint);
        return new Suggestions(solution.billboard(), solution.advised());
    }

    /**
     * Recomputes the chance that one player was suggested each action open to her, from public data and her own type
     * and seat. With it she can check that her suggestion was possible.
     *
     * @param billboard as it was published
     * @return a chance from 0 to 1 for each action, by its name
     * @throws org.weakmediator.game.InvalidInputException when the billboard does not belong to this problem, or the
     *     game has no such seat
     * @throws org.weakmediator.game.UnsupportedProblemException for a mechanism that is not private, which publishes no
     *     signal
     */
    public Map<String, Double> distribution(JsonNode billboard, PlayerType type, int seat) {
        return solver.distribution(billboard, type, seat);
    }

    /**
     * Advises one player from a billboard that is already published, as if she had held a random seat. It reads nothing
     * but its arguments and spends no budget, so she can call it on her own machine, on any later day.
     *
     * <p>The certificate and the capacities do not cover such advice. It is only as good as today's crowd is like the
     * one that reported.
     *
     * @param billboard as it was published, with its signal
     * @return the name of an action, or a route's links joined by {@code |}
     * @throws org.weakmediator.game.InvalidInputException when the billboard does not belong to this problem
     * @throws org.weakmediator.game.UnsupportedProblemException for a mechanism that is not private, which publishes no
     *     signal
     */
    public String advise(JsonNode billboard, PlayerType type) {
        return solver.stand(billboard).advise(type, Coins.secure());
    }
}
