package org.weakmediator.game.internal;

import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;

/**
 * Loops over the seats that play in a profile, for code that adds up something about them, such as their influence or
 * their loss. It hands over each seat's type and action. The seats of one row of the crowd that play the same action
 * share one visit.
 */
public final class ProfileWalker {
    private ProfileWalker() {}

    @FunctionalInterface
    public interface Visitor {
        /** Takes {@code count} seats of one type that play the action. The type is valid only during the call. */
        void visit(PlayerType type, int action, int count);
    }

    public static void forEach(Crowd crowd, int[] actions, Visitor visitor) {
        forEach(crowd, actions, 0, crowd.rows(), visitor);
    }

    public static void forEach(Crowd crowd, int[] actions, int fromRow, int toRow, Visitor visitor) {
        Crowd.Cursor cursor = crowd.cursor();
        int[] counts = new int[crowd.maxOptions()];
        for (int row = fromRow; row < toRow; row++) {
            if (!crowd.plays(row)) {
                continue;
            }
            PlayerType type = cursor.playing(row);
            int first = crowd.firstSeat(row);
            int count = crowd.count(row);
            if (count == 1) {
                visitor.visit(type, actions[first], 1);
                continue;
            }
            for (int seat = first; seat < first + count; seat++) {
                counts[type.optionOf(actions[seat])]++;
            }
            for (int option = 0; option < type.options(); option++) {
                if (counts[option] > 0) {
                    visitor.visit(type, type.action(option), counts[option]);
                    counts[option] = 0;
                }
            }
        }
    }
}
