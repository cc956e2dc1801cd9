package org.weakmediator.mechanism.bestresponse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Switches;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Pacer;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Result;

/**
 * Tries every profile of a very small group, for the equilibrium of lowest loss. Moves find some equilibrium, and a grid
 * the lowest loss near one. In a group this small, one seat from an equilibrium is far from it. Not private.
 */
public final class Enumeration {
    /** Like players are not told apart, so this covers a dozen who differ, or a few hundred who do not. */
    private static final double MOST_PROFILES = 600_000;

    private static final int MOST_PLAYERS = 1000;

    private final Problem problem;
    private final Switches switches;
    private final Pacer pacer;
    /** The seats that play, with like players together, and the type and present option of each. */
    private final int[] seats;

    private final PlayerType[] types;
    private final int[] options;
    private final int[] profile;
    private int @Nullable [] best;
    private double lowestLoss = Double.POSITIVE_INFINITY;

    private Enumeration(Problem problem, Crowd crowd, Census census, Checkpoint checkpoint) {
        this.problem = problem;
        switches = Switches.of(problem.game());
        pacer = new Pacer(checkpoint);
        seats = new int[crowd.seats() - census.idleSeats()];
        types = new PlayerType[seats.length];
        options = new int[seats.length];
        profile = new int[crowd.seats()];
        Arrays.fill(profile, Result.NO_ACTION);
        int[] next = new int[census.kinds() + 1];
        for (int kind = 0; kind < census.kinds(); kind++) {
            next[kind + 1] = next[kind] + census.count(kind);
            Arrays.fill(types, next[kind], next[kind + 1], census.type(kind));
        }
        for (int row = 0; row < crowd.rows(); row++) {
            for (int i = 0; crowd.plays(row) && i < crowd.count(row); i++) {
                seats[next[census.kindOf(row)]++] = crowd.firstSeat(row) + i;
            }
        }
    }

    /** An action for each seat; null when the group is too large, or has no equilibrium within the tolerance. */
    public static int @Nullable [] bestEquilibrium(Problem problem, Crowd crowd, Checkpoint checkpoint) {
        Census census = new Census(crowd, checkpoint);
        if (crowd.seats() - census.idleSeats() > MOST_PLAYERS || profiles(census) > MOST_PROFILES) {
            return null;
        }
        Enumeration enumeration = new Enumeration(problem, crowd, census, checkpoint);
        enumeration.choose(0, 0);
        return enumeration.best;
    }

    /** The product, over kinds, of the ways to share its players among its options. */
    private static double profiles(Census census) {
        double profiles = 1;
        for (int kind = 0; kind < census.kinds(); kind++) {
            int others = census.type(kind).options() - 1;
            for (int player = 1; player <= census.count(kind); player++) {
                profiles *= (double) (others + player) / player;
            }
        }
        return profiles;
    }

    /** Tries each option of one player. Like players take theirs in ascending order, so no profile comes twice. */
    private void choose(int player, double loss) {
        if (player == seats.length) {
            if (loss < lowestLoss && isEquilibrium()) {
                lowestLoss = loss;
                best = profile.clone();
            }
            return;
        }
        PlayerType type = types[player];
        for (int option = followsTwin(player) ? options[player - 1] : 0; option < type.options(); option++) {
            pacer.did(1);
            options[player] = option;
            profile[seats[player]] = type.action(option);
            switches.add(type, type.action(option), 1);
            choose(player + 1, loss + problem.objective().loss(problem.game(), type, option));
            switches.add(type, type.action(option), -1);
        }
    }

    private boolean isEquilibrium() {
        for (int player = 0; player < seats.length; player++) {
            if (!followsTwin(player) || options[player] != options[player - 1]) {
                pacer.did(types[player].options());
                switches.examine(types[player], profile[seats[player]]);
                if (switches.sureGain() > problem.tolerance()) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean followsTwin(int player) {
        return player > 0 && types[player].equals(types[player - 1]);
    }
}
