/** Reads a road network from a session's JSON. The game itself is in {@code game.internal.network}. */
@NullMarked
package org.weakmediator.game.internal.kinds.network;

import org.jspecify.annotations.NullMarked;
