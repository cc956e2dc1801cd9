/**
 * Anonymous and aggregative games, whose utilities are sums of curves of means over the seats. An aggregative game with
 * a summary is what the paper calls quasi-aggregative.
 */
@NullMarked
package org.weakmediator.game.internal.kinds.aggregative;

import org.jspecify.annotations.NullMarked;
