/** Measures regret exactly: what one player would gain by switching action on her own. */
@NullMarked
package org.weakmediator.game.internal.regret;

import org.jspecify.annotations.NullMarked;
