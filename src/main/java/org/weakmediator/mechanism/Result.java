package org.weakmediator.mechanism;

import java.util.Arrays;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.ActionProfile;

/**
 * A finished run. Only the billboard is public.
 *
 * @param actions the action that each seat is to play, or -1 where it adds nothing. A ⊥ seat has the absent type's
 *     action here, which is nobody's suggestion.
 */
public record Result(Billboard billboard, int[] actions) {
    public static final int NO_ACTION = ActionProfile.NO_ACTION;

    /** Each seat's suggestion, or -1 after ⊥ or silence. */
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
