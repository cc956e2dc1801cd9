/**
 * The linear program that PRESL and NPRESL solve at a grid point. Its value Q says how near the players' permitted
 * actions can come to that point and to a loss level.
 *
 * <p>Read {@code ColumnLayout}, {@code ShareTable} and {@code PlayerGroups}, which hold its input, then
 * {@code LinearProgram} and {@code DualCut}.
 */
@NullMarked
package org.weakmediator.mechanism.internal.presl.program;

import org.jspecify.annotations.NullMarked;
