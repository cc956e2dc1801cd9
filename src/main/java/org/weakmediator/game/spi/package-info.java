/**
 * What a new kind of game implements. Read {@code GameKind}, {@code SessionGame} and {@code Profile}, in that order.
 * Not part of the library's promise.
 */
@NullMarked
package org.weakmediator.game.spi;

import org.jspecify.annotations.NullMarked;
