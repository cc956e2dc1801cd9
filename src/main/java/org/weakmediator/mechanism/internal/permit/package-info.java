/**
 * Which actions a player may be advised to take at a grid point. Read {@code PermitRule}, then {@code LocalRule}, which
 * the built-in games use, and {@code Comparisons}, which computes it. See docs/mechanisms/presl.md.
 */
@NullMarked
package org.weakmediator.mechanism.internal.permit;

import org.jspecify.annotations.NullMarked;
