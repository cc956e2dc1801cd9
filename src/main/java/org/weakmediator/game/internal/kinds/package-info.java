/** The registry of game kinds. Each has a package below this one. */
@NullMarked
package org.weakmediator.game.internal.kinds;

import org.jspecify.annotations.NullMarked;
