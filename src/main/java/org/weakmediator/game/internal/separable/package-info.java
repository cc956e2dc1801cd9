/**
 * Games whose utilities are sums of curves, as all built-in ones are. Read {@code SeparableGame}, then
 * {@code PricedGame}.
 */
@NullMarked
package org.weakmediator.game.internal.separable;

import org.jspecify.annotations.NullMarked;
