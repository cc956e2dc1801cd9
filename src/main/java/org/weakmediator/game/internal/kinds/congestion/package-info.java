/** Congestion games, in which players share resources whose costs depend on their loads. */
@NullMarked
package org.weakmediator.game.internal.kinds.congestion;

import org.jspecify.annotations.NullMarked;
