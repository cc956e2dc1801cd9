/** The paper's multi-commodity market. */
@NullMarked
package org.weakmediator.game.internal.kinds.market;

import org.jspecify.annotations.NullMarked;
