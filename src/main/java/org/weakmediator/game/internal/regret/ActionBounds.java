package org.weakmediator.game.internal.regret;

import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.game.internal.ProfileWalker;
import org.weakmediator.game.internal.SeatRows;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.game.internal.separable.SeparableGame;
import org.weakmediator.game.spi.OwnBounds;
import org.weakmediator.game.spi.PublishedLoads;

/** The players' own bounds in a game with a list of actions. Seats that share a type and an action share the work. */
final class ActionBounds implements OwnBounds {
    private final int[] actions;
    private final double mostRegret;
    private final RegretBound bound;
    private final Crowd.Cursor cursor;
    private final SeatRows rows;

    // By action, the last bound that was worked out, and for which row, counted from 1.
    private final double[] known;
    private final int[] knownRows;

    /** @param actions by seat, as in {@link ActionProfile#actionIndices} */
    ActionBounds(Game game, Crowd crowd, int[] actions, PublishedLoads published) {
        this.actions = actions;
        mostRegret = published.mostRegret();
        bound = published.isPrivate() ? overBox(game, published) : exact(game, crowd, actions);
        cursor = crowd.cursor();
        rows = new SeatRows(crowd);
        known = new double[game.actions().size()];
        knownRows = new int[known.length];
    }

    @Override
    public double of(int seat) {
        int row = rows.rowOf(seat);
        int action = actions[seat];
        if (knownRows[action] != row + 1) {
            double found = bound.of(cursor.playing(row).withoutOffset(), action);
            known[action] = found < mostRegret ? found : mostRegret;
            knownRows[action] = row + 1;
        }
        return known[action];
    }

    /** It is given no report but her own, which is why it costs no privacy. */
    private static RegretBound overBox(Game game, PublishedLoads published) {
        if (game instanceof PricedGame priced) {
            return new PricedRegretBound(priced, published);
        }
        return game instanceof SeparableGame separable
                ? new SeparableRegretBound(separable, published)
                : new LipschitzRegretBound(game, published);
    }

    private static RegretBound exact(Game game, Crowd crowd, int[] actions) {
        Deviations deviations = Deviations.of(game);
        ProfileWalker.forEach(crowd, actions, deviations::add);
        return (type, action) -> {
            deviations.examine(type, action);
            return deviations.regret();
        };
    }
}
