/**
 * The library's games, players' types, crowds and regret. Start at {@code Game}. Nothing in or under this package
 * depends on a mechanism.
 */
@NullMarked
package org.weakmediator.game;

import org.jspecify.annotations.NullMarked;
