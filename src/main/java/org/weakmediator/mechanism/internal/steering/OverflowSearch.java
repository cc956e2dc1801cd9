package org.weakmediator.mechanism.internal.steering;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.weakmediator.game.Game;
import org.weakmediator.game.internal.curve.Wall;
import org.weakmediator.game.spi.Capacities;

/**
 * Fits a crowd into its capacities, for {@code bestresponse}. It reads every report, so it is not private.
 *
 * <p>Each resource gets a {@link Wall} at its capacity, and players move as if they had to pay it. Every wall that is
 * still overrun then doubles in steepness. The walls start low, so those who lose least by leaving are the first to go.
 * A steeper wall pushes players into a place that is full, which then pushes others on, so chains of moves are found
 * too.
 *
 * <p>That is a heuristic, since packing unequal weights is NP-hard. If it finds no fit, it goes back to the least
 * overflow that it saw and spreads that out.
 *
 * @param <P> the form of a profile
 */
public final class OverflowSearch<P> {
    /** The first walls charge this share of the game's scale of costs for an overflow of a whole capacity. */
    private static final double FIRST_HEIGHT = 0x1p-10;

    /** The search gives up after this many steps with no less overflow and no new resource overrun. */
    private static final int PATIENT_STEPS = 64;

    /** It goes on for longer until it has done this much work, in options or links looked at. */
    private static final long PATIENT_WORK = 5_000_000;

    /** A wall doubles at most this often, which keeps it finite. */
    private static final int MOST_DOUBLINGS = 600;

    /**
     * The walls that spread an overflow charge this many times the scale of costs for each player over the largest
     * capacity.
     */
    private static final double SPREADING_HEIGHT = 0x1p20;

    private final Game game;
    private final Capacities capacities;
    private final Players<P> players;
    private final double scale;

    /** The crowd, as the search moves it. */
    public interface Players<P> {

        /**
         * Lets players switch for a few turns, as if the game had these walls and no capacities, and returns each load.
         */
        double[] react(IntFunction<Wall> walls);

        /** A copy of what everyone plays now. */
        P profile();

        /** Starts from that profile, and lets players switch under these walls until they settle. */
        P settle(P start, IntFunction<Wall> walls);

        /** About how many options or links one {@link #react} looks at. */
        long work();
    }

    /** @param scale about the most that a player's choice is worth to her, in the unit of a price; above 0 */
    public OverflowSearch(Game game, Players<P> players, double scale) {
        this.game = game;
        this.capacities = Capacities.of(game);
        this.players = players;
        this.scale = scale;
    }

    /** A profile that fits, or else one whose overflow is small and is spread in proportion to the capacities. */
    public P fit() {
        int[] doublings = new int[game.dimensions().size()];
        P best = players.profile();
        double least = Double.POSITIVE_INFINITY;
        long patience = Math.max(PATIENT_STEPS, PATIENT_WORK / Math.max(1, players.work()));
        for (long idle = 0; idle < patience; idle++) {
            double[] loads = players.react(k -> wall(k, Math.scalb(FIRST_HEIGHT * scale, doublings[k])));
            double overflow = capacities.totalOverflow(loads);
            boolean raised = false;
            for (int k : capacities.limited()) {

                if (!capacities.fits(k, loads[k]) && doublings[k] < MOST_DOUBLINGS) {
                    idle = doublings[k]++ == 0 ? 0 : idle;
                    raised = true;
                }
            }
            if (overflow == 0) {
                return players.profile();
            }
            if (overflow < least * (1 - 1e-9)) {
                least = overflow;
                best = players.profile();
                idle = 0;
            }
            if (!raised) {
                break;
            }
        }
        return spread(best);
    }

    private P spread(P start) {
        double mostPlayers = Arrays.stream(capacities.limited())
                .mapToDouble(k -> Math.min(
                        game.seats(), capacities.at(k) / game.influenceRange(k).magnitude()))
                .reduce(1, Math::max);
        return players.settle(start, k -> wall(k, SPREADING_HEIGHT * scale * mostPlayers));
    }

    /** The wall that charges so much for an overflow of the resource's whole capacity. */
    private Wall wall(int resource, double height) {
        double capacity = capacities.at(resource);
        return capacities.has(resource) ? new Wall(capacity, Math.min(1e250, height / capacity)) : Wall.NONE;
    }
}
