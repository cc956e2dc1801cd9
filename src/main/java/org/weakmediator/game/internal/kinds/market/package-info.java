/**
 * Markets, in which traders buy and sell securities at prices that their own trades move. This is the paper's
 * multi-commodity market.
 */
@NullMarked
package org.weakmediator.game.internal.kinds.market;

import org.jspecify.annotations.NullMarked;
