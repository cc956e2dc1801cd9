/**
 * Anonymous and aggregative games, in which a player's utility depends on averages over the crowd, such as the share of
 * seats that take each action. An aggregative game with a summary is what the paper calls quasi-aggregative.
 */
@NullMarked
package org.weakmediator.game.internal.kinds.aggregative;

import org.jspecify.annotations.NullMarked;
