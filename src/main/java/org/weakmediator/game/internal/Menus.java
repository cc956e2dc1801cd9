package org.weakmediator.game.internal;

import org.weakmediator.game.Game;

/**
 * Tells whether a game has so few possible menus (lists of allowed actions) that memory estimates can ignore them. A
 * table for each possible menu then takes little memory, however many players report.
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
