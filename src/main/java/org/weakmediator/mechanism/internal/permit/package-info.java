/**
 * Works out a player's permitted actions: the options that are near enough to her best, at a point of a mechanism's
 * grid, for the mechanism to suggest them.
 *
 * <p>Read {@code PermitRule}, then {@code Allowance}, which picks one of its two implementations. {@code SlackRule} is
 * the simple one. {@code LocalRule} is the one that it picks for the built-in games, and {@code ActionComparisons} and
 * {@code SharedTerms} compute it. See docs/mechanisms/presl.md, "Permitted actions".
 */
@NullMarked
package org.weakmediator.mechanism.internal.permit;

import org.jspecify.annotations.NullMarked;
