/**
 * The interfaces that a new kind of game implements. Read {@code GameKind}, {@code SessionGame} and {@code Profile}, in
 * that order. They are not part of the library's promised API, and may change in any release.
 */
@NullMarked
package org.weakmediator.game.spi;

import org.jspecify.annotations.NullMarked;
