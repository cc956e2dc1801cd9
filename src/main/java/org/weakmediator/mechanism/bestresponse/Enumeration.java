package org.weakmediator.mechanism.bestresponse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
    /**
     * The most profiles times the options of one player. Like players are not told apart, so with 3 options this covers
     * a dozen who differ, or a thousand who do not.
     */
    private static final double MOST_WORK = 2_000_000;

    private static final int MOST_PLAYERS = 1000;

    private final Problem problem;
    private final Census census;
    private final Switches switches;
    private final Pacer pacer;
    /** The kinds that have a choice. The others are added once. */
    private final int[] choosers;

    private final List<Portion> chosen = new ArrayList<>();
    private @Nullable List<Portion> best;
    private double lowestLoss = Double.POSITIVE_INFINITY;

    /** So many players of one kind on one action. */
    private record Portion(int kind, PlayerType type, int action, int count) {}

    private Enumeration(Problem problem, Census census, Checkpoint checkpoint) {
        this.problem = problem;
        this.census = census;
        switches = Switches.of(problem.game());
        pacer = new Pacer(checkpoint);
        choosers = IntStream.range(0, census.kinds())
                .filter(kind -> census.type(kind).options() > 1)
                .toArray();
        for (int kind = 0; kind < census.kinds(); kind++) {
            PlayerType type = census.type(kind);
            switches.add(type, type.action(0), type.options() == 1 ? census.count(kind) : 0);
        }
    }

    /** An action for each seat; null when the group is too large, or has no equilibrium within the tolerance. */
    public static int @Nullable [] bestEquilibrium(Problem problem, Crowd crowd, Checkpoint checkpoint) {
        Census census = new Census(crowd, checkpoint);
        if (crowd.seats() - census.idleSeats() > MOST_PLAYERS || profiles(census) * census.maxOptions() > MOST_WORK) {
            return null;
        }
        Enumeration enumeration = new Enumeration(problem, census, checkpoint);
        enumeration.startKind(0, 0);
        return enumeration.best == null ? null : enumeration.seat(crowd, enumeration.best);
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

    private void startKind(int chooser, double loss) {
        if (chooser < choosers.length) {
            share(chooser, census.type(choosers[chooser]), 0, census.count(choosers[chooser]), loss);
        } else if (loss < lowestLoss && isEquilibrium()) {
            lowestLoss = loss;
            best = List.copyOf(chosen);
        }
    }

    /** Tries each way to share a kind's remaining players among its options from the given one on. */
    private void share(int chooser, PlayerType type, int firstOption, int left, double loss) {
        if (left == 0) {
            startKind(chooser + 1, loss);
            return;
        }
        for (int option = firstOption; option < type.options(); option++) {
            double each = problem.objective().loss(problem.game(), type, option);
            int fewest = option == type.options() - 1 ? left : 1;
            for (int count = left; count >= fewest; count--) {
                pacer.did(1);
                chosen.add(new Portion(choosers[chooser], type, type.action(option), count));
                switches.add(type, type.action(option), count);
                share(chooser, type, option + 1, left - count, loss + count * each);
                switches.add(type, type.action(option), -count);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    private boolean isEquilibrium() {
        for (Portion portion : chosen) {
            pacer.did(portion.type.options());
            switches.examine(portion.type, portion.action);
            if (switches.sureGain() > problem.tolerance()) {
                return false;
            }
        }
        return true;
    }

    /** Like players get their actions in seat order. */
    private int[] seat(Crowd crowd, List<Portion> portions) {
        Map<Integer, Deque<Integer>> actions = new HashMap<>();
        portions.forEach(portion -> actions.computeIfAbsent(portion.kind, kind -> new ArrayDeque<>())
                .addAll(Collections.nCopies(portion.count, portion.action)));
        int[] profile = new int[crowd.seats()];
        Arrays.fill(profile, Result.NO_ACTION);
        for (int row = 0; row < crowd.rows(); row++) {
            Deque<Integer> ofKind = actions.get(census.kindOf(row));
            for (int i = 0; crowd.plays(row) && i < crowd.count(row); i++) {
                profile[crowd.firstSeat(row) + i] =
                        ofKind == null ? crowd.playing(row).action(0) : ofKind.remove();
            }
        }
        return profile;
    }
}
