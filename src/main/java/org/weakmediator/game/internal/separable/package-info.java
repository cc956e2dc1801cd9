/**
 * Games in which the crowd's effect is a sum of curves that mechanisms can inspect, as it is in all the built-in ones.
 * Read {@code SeparableGame}, then {@code PricedGame}.
 */
@NullMarked
package org.weakmediator.game.internal.separable;

import org.jspecify.annotations.NullMarked;
