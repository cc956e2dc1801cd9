package org.weakmediator.game.internal;

import org.weakmediator.game.Game;

/** Tells when players' <em>menus</em>, their lists of allowed actions, are so few that a table for each costs nothing much. */
public final class Menus {
    /** How many distinct menus, or tables that follow from a menu, may be held without being counted against a report. */
    public static final int MOST_SHARED = 2048;

    private Menus() {}

    /** Whether the game has fewer than {@link #MOST_SHARED} possible menus, which is so up to ten actions. */
    public static boolean areFew(Game game) {
        return game.actions().size() < Integer.numberOfTrailingZeros(MOST_SHARED);
    }
}
