package org.weakmediator.mechanism;

import java.util.Arrays;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.ActionProfile;

/**
 * A finished run: the public billboard, and each seat's private action.
 *
 * @param billboard the only part that may be published
 * @param actions by seat, the index of the action that it is to play, or {@link #NO_ACTION} where it adds nothing. An
 *     opted-out or empty seat has the absent type's action here, which is nobody's suggestion, so hand out
 *     {@link #suggestions} instead.
 */
public record Result(Billboard billboard, int[] actions) {
    /** Stands in place of an action's index for a seat that has none. It is -1. */
    public static final int NO_ACTION = ActionProfile.NO_ACTION;

    /**
     * Each seat's suggestion, as an index into the game's actions, or {@link #NO_ACTION} for an opted-out or empty
     * seat. Give each entry to its own seat alone.
     *
     * @param crowd the reports that the run was given
     */
    public int[] suggestions(Crowd crowd) {
        int[] suggestions = actions.clone();
        for (int row = 0; row < crowd.rows(); row++) {
            if (!crowd.reported(row)) {
                Arrays.fill(suggestions, crowd.firstSeat(row), crowd.firstSeat(row) + crowd.count(row), NO_ACTION);
            }
        }
        return suggestions;
    }
}
