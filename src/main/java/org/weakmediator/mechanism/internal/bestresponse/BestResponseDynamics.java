package org.weakmediator.mechanism.internal.bestresponse;

import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.regret.Deviations;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;

/**
 * Moves a profile towards an equilibrium. Players switch to their best action, one at a time and each counting her own
 * effect, until none gains more than the tolerance. It reads every report, so nothing that it returns is private.
 *
 * <p>With a {@link Potential} the moves end by themselves. Without one they may go round for ever, so they stop once
 * the worst regret has long ceased to fall, and the best profile seen is kept.
 */
public final class BestResponseDynamics {
    /**
     * Without a potential, the moves stop after this many sweeps with no clear progress, provided that those have also
     * looked at {@link #PATIENT_OPTIONS} options.
     */
    private static final int PATIENT_SWEEPS = 30;

    private static final long PATIENT_OPTIONS = 2_000_000;
    private static final double CLEAR_PROGRESS = 0.99;

    private final DistinctTypes distinct;
    private final IntFunction<PlayerType> types;
    private final ActionCounts counts;

    private final double tolerance;
    private final CheckpointPacer pacer;
    private final boolean hasPotential;
    /**
     * The type ids, in the order of their turns. It is shuffled, since a fixed order can circle for ever where a
     * changing one gets out.
     */
    private final int[] order;

    private final SplittableRandom shuffler = new SplittableRandom(1);
    private Deviations deviations;
    private long optionsSeen;

    /**
     * The profile that the moves ended on.
     *
     * @param settled whether nobody gains more than the tolerance, rounding aside
     * @param regret the most that anyone gains by a switch
     */
    public record Outcome(boolean settled, int[] actions, double regret, double[] aggregator) {}

    /** @param start an action for each seat, as in {@link Result#actions}; it is not changed */
    public BestResponseDynamics(Game game, Crowd crowd, int[] start, double tolerance, Checkpoint checkpoint) {
        this.tolerance = tolerance;
        distinct = new DistinctTypes(crowd, checkpoint);
        types = distinct.cursor();
        counts = new ActionCounts(crowd, distinct, start, checkpoint);

        pacer = new CheckpointPacer(checkpoint);
        order = IntStream.range(0, distinct.size()).toArray();
        boolean equalWeights = true;
        double firstWeight = order.length == 0 ? 1 : game.weight(types.apply(0));
        for (int typeId : order) {
            pacer.did(1);
            equalWeights &= game.weight(types.apply(typeId)) == firstWeight;
        }
        deviations = deviationsIn(game);
        hasPotential = Potential.exists(game, equalWeights);
    }

    /** Whether the game's public limits make sure that the moves end, with no regret above the tolerance. */
    public static boolean alwaysEnd(Game game) {
        return Potential.exists(game, game.weightRange().width() == 0);
    }

    /**
     * Tries to improve a profile, as the last step of NPRESL and SummNash. Returns the profile after the moves if its
     * regret is lower and it is {@code acceptable}, and otherwise {@code start}.
     */
    public static int[] finish(
            Problem problem, Crowd crowd, int[] start, Predicate<int[]> acceptable, Checkpoint checkpoint) {
        BestResponseDynamics dynamics =
                new BestResponseDynamics(problem.game(), crowd, start, problem.tolerance(), checkpoint);
        double before = dynamics.regret();
        Outcome after = dynamics.play();
        return after.regret < before && acceptable.test(after.actions) ? after.actions : start;
    }

    public Outcome play() {
        if (!hasPotential) {
            return playWhileItHelps();
        }
        boolean moved = true;
        while (moved) {
            moved = sweep();
        }
        return outcome(true, regret());
    }

    /** Makes up to so many sweeps in another game with the same actions, and stays in that game. */
    void sweepIn(Game other, int sweeps) {
        deviations = deviationsIn(other);
        boolean moved = true;
        for (int i = 0; moved && i < sweeps; i++) {
            moved = sweep();
        }
    }

    int[] profile() {
        return counts.profile();
    }

    double[] aggregator() {
        return deviations.aggregator();
    }

    private Deviations deviationsIn(Game game) {
        Deviations sums = Deviations.of(game);
        for (int typeId : order) {
            PlayerType type = types.apply(typeId);
            pacer.did(1);
            for (int slot = typeId; slot != ActionCounts.END; slot = counts.next(slot)) {
                sums.add(type, counts.action(slot), counts.count(slot));
            }
        }
        return sums;
    }

    private Outcome playWhileItHelps() {
        Outcome best = outcome(false, regret());
        double milestone = best.regret;
        long seenAtMilestone = optionsSeen;
        for (int idle = 0; idle < PATIENT_SWEEPS || optionsSeen - seenAtMilestone < PATIENT_OPTIONS; idle++) {
            boolean moved = sweep();
            double regret = regret();
            if (!moved) {
                return outcome(true, regret);
            }
            best = regret < best.regret ? outcome(regret <= tolerance, regret) : best;
            if (regret < CLEAR_PROGRESS * milestone) {
                milestone = regret;
                seenAtMilestone = optionsSeen;
                idle = 0;
            }
        }
        return best;
    }

    private Outcome outcome(boolean settled, double regret) {
        return new Outcome(settled, counts.profile(), regret, deviations.aggregator());
    }

    /**
     * Gives every type a turn, and returns whether anyone moved. Those who moved are the likeliest to move again, so
     * they get more turns, for up to as much work as the sweep itself took.
     */
    private boolean sweep() {
        long before = optionsSeen;
        int movers = turns(order.length);
        boolean moved = movers > 0;
        for (long enough = 2 * optionsSeen - before; movers > 0 && optionsSeen < enough; ) {
            movers = turns(movers);
        }
        return moved;
    }

    /**
     * Gives the first {@code typeCount} types a turn each, in a random order. Brings those that moved to the front, and
     * returns how many they are.
     */
    private int turns(int typeCount) {
        int movers = 0;
        for (int i = 0; i < typeCount; i++) {
            swap(i, shuffler.nextInt(i, typeCount));
            if (turn(order[i])) {
                swap(i, movers++);
            }
        }
        return movers;
    }

    /**
     * Lets the players of one type leave each action, for as long as the next to leave gains more than the tolerance.
     * Returns whether any did.
     */
    private boolean turn(int typeId) {
        PlayerType type = types.apply(typeId);
        boolean moved = false;
        for (int slot = typeId; slot != ActionCounts.END; slot = counts.next(slot)) {
            int action = counts.action(slot);
            for (int left = counts.count(slot);
                    left > 0 && examine(type, action).sureGain() > tolerance;
                    left--) {
                deviations.add(type, action, -1);
                deviations.add(type, deviations.bestAction(), 1);
                counts.move(typeId, slot, deviations.bestAction());
                moved = true;
            }
        }
        return moved;
    }

    private double regret() {
        double regret = 0;
        for (int typeId = 0; typeId < order.length; typeId++) {
            for (int slot = typeId; slot != ActionCounts.END; slot = counts.next(slot)) {
                if (counts.count(slot) > 0) {
                    regret = Math.max(
                            regret,
                            examine(types.apply(typeId), counts.action(slot)).regret());
                }
            }
        }
        return regret;
    }

    private Deviations examine(PlayerType type, int action) {
        optionsSeen += type.options();
        pacer.did(type.options());
        deviations.examine(type, action);
        return deviations;
    }

    private void swap(int one, int other) {
        int typeId = order[one];
        order[one] = order[other];
        order[other] = typeId;
    }
}
