/** The paper's multi-commodity market. */
@NullMarked
package org.weakmediator.game.market;

import org.jspecify.annotations.NullMarked;
