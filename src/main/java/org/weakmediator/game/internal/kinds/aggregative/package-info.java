/** Anonymous, aggregative and quasi-aggregative games, whose utilities are sums of curves. */
@NullMarked
package org.weakmediator.game.internal.kinds.aggregative;

import org.jspecify.annotations.NullMarked;
