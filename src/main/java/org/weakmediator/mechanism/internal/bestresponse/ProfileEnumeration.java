package org.weakmediator.mechanism.internal.bestresponse;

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
import org.weakmediator.game.internal.regret.Deviations;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;

/**
 * Finds the equilibrium of lowest loss in a very small group, by trying every profile. Not private.
 *
 * <p>NPRESL's other steps are too coarse here. {@link BestResponseDynamics} finds some equilibrium, and the grid search
 * finds the lowest loss near one. But in a group this small, a profile one player away from an equilibrium is far from
 * it.
 */
public final class ProfileEnumeration {
    /**
     * The limit on the number of profiles times one player's options. Identical players are not told apart, so with 3
     * options this covers a dozen who differ, or a thousand who do not.
     */
    private static final double MOST_WORK = 2_000_000;

    private static final int MOST_PLAYERS = 1000;

    private final Problem problem;
    private final DistinctTypes distinct;
    private final Deviations deviations;
    private final CheckpointPacer pacer;
    /** The ids of the types that have more than one option. The others' influence is added once, at the start. */
    private final int[] choosers;

    private final List<Portion> chosen = new ArrayList<>();
    private @Nullable List<Portion> best;
    private double lowestLoss = Double.POSITIVE_INFINITY;

    /** So many players of one type on one action. */
    private record Portion(int typeId, PlayerType type, int action, int count) {}

    private ProfileEnumeration(Problem problem, DistinctTypes distinct, Checkpoint checkpoint) {
        this.problem = problem;
        this.distinct = distinct;
        deviations = Deviations.of(problem.game());
        pacer = new CheckpointPacer(checkpoint);
        choosers = IntStream.range(0, distinct.size())
                .filter(typeId -> distinct.type(typeId).options() > 1)
                .toArray();
        for (int typeId = 0; typeId < distinct.size(); typeId++) {
            PlayerType type = distinct.type(typeId);
            deviations.add(type, type.action(0), type.options() == 1 ? distinct.count(typeId) : 0);
        }
    }

    /**
     * The action of each seat in the equilibrium of lowest loss. Null when the group is too large, or has no
     * equilibrium within the tolerance.
     */
    public static int @Nullable [] bestEquilibrium(Problem problem, Crowd crowd, Checkpoint checkpoint) {
        DistinctTypes distinct = new DistinctTypes(crowd, checkpoint);
        if (crowd.seats() - distinct.idleSeats() > MOST_PLAYERS
                || profiles(distinct) * distinct.maxOptions() > MOST_WORK) {
            return null;
        }
        ProfileEnumeration enumeration = new ProfileEnumeration(problem, distinct, checkpoint);
        enumeration.startType(0, 0);
        return enumeration.best == null ? null : enumeration.assignActions(crowd, enumeration.best);
    }

    /** The number of profiles: the product, over types, of the ways to share a type's players among its options. */
    private static double profiles(DistinctTypes distinct) {
        double profiles = 1;
        for (int typeId = 0; typeId < distinct.size(); typeId++) {
            int others = distinct.type(typeId).options() - 1;
            for (int player = 1; player <= distinct.count(typeId); player++) {
                profiles *= (double) (others + player) / player;
            }
        }
        return profiles;
    }

    private void startType(int chooser, double loss) {
        if (chooser < choosers.length) {
            share(chooser, distinct.type(choosers[chooser]), 0, distinct.count(choosers[chooser]), loss);
        } else if (loss < lowestLoss && isEquilibrium()) {
            lowestLoss = loss;
            best = List.copyOf(chosen);
        }
    }

    /** Tries each way to share a type's remaining players among its options from the given one on. */
    private void share(int chooser, PlayerType type, int firstOption, int left, double loss) {
        if (left == 0) {
            startType(chooser + 1, loss);
            return;
        }
        for (int option = firstOption; option < type.options(); option++) {
            double each = problem.objective().loss(problem.game(), type, option);
            int fewest = option == type.options() - 1 ? left : 1;
            for (int count = left; count >= fewest; count--) {
                pacer.did(1);
                chosen.add(new Portion(choosers[chooser], type, type.action(option), count));
                deviations.add(type, type.action(option), count);
                share(chooser, type, option + 1, left - count, loss + count * each);
                deviations.add(type, type.action(option), -count);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    private boolean isEquilibrium() {
        for (Portion portion : chosen) {
            pacer.did(portion.type.options());
            deviations.examine(portion.type, portion.action);
            if (deviations.sureGain() > problem.tolerance()) {
                return false;
            }
        }
        return true;
    }

    /** Turns the portions into an action for each seat. Identical players get their actions in seat order. */
    private int[] assignActions(Crowd crowd, List<Portion> portions) {
        Map<Integer, Deque<Integer>> actions = new HashMap<>();
        portions.forEach(portion -> actions.computeIfAbsent(portion.typeId, typeId -> new ArrayDeque<>())
                .addAll(Collections.nCopies(portion.count, portion.action)));
        int[] profile = new int[crowd.seats()];
        Arrays.fill(profile, Result.NO_ACTION);
        for (int row = 0; row < crowd.rows(); row++) {
            Deque<Integer> ofType = actions.get(distinct.idOfRow(row));
            for (int i = 0; crowd.plays(row) && i < crowd.count(row); i++) {
                profile[crowd.firstSeat(row) + i] =
                        ofType == null ? crowd.playing(row).action(0) : ofType.remove();
            }
        }
        return profile;
    }
}
