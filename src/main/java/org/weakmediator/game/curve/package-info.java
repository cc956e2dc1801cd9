/** Functions of one number, as the library offers them: costs, prices, effects and qualities. */
@NullMarked
package org.weakmediator.game.curve;

import org.jspecify.annotations.NullMarked;
