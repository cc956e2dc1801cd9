/** Functions of one number: costs, prices, effects and qualities. */
@NullMarked
package org.weakmediator.game.curve;

import org.jspecify.annotations.NullMarked;
