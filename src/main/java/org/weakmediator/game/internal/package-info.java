/**
 * Code that the kinds of game and the mechanisms share. It rescales the aggregator, stores types and suggestions as
 * bytes, and holds profiles.
 */
@NullMarked
package org.weakmediator.game.internal;

import org.jspecify.annotations.NullMarked;
