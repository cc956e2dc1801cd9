package org.weakmediator.game.internal;

import org.weakmediator.game.Game;

/**
 * Tells whether a game has so few possible <em>menus</em>, lists of allowed actions, that a table for each takes little
 * memory.
 */
public final class Menus {
    /**
     * How many distinct menus, or tables that follow from a menu, a run may hold without counting their memory against
     * any report.
     */
    public static final int MOST_SHARED = 2048;

    private Menus() {}

    /** Whether the game has fewer than {@link #MOST_SHARED} possible menus, which is so up to ten actions. */
    public static boolean areFew(Game game) {
        return game.actions().size() < Integer.numberOfTrailingZeros(MOST_SHARED);
    }
}
