/** Games, players' types and regret. Knows no mechanism. */
@NullMarked
package org.weakmediator.game;

import org.jspecify.annotations.NullMarked;
