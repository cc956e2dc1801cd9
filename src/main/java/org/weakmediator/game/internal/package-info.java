/**
 * What the kinds of game and the mechanisms share: the [0, 1] scale, packed types, and profiles over a list of
 * actions.
 */
@NullMarked
package org.weakmediator.game.internal;

import org.jspecify.annotations.NullMarked;
