/** What one player gains by switching action, computed exactly. */
@NullMarked
package org.weakmediator.game.internal.regret;

import org.jspecify.annotations.NullMarked;
