/**
 * Scores the candidates in the search of PRESL and NPRESL. A linear program says how near the players' permitted
 * actions can come to a candidate's aggregator and loss, and its value is called Q.
 *
 * <p>Read {@code ColumnLayout}, {@code ShareTable} and {@code PlayerGroups}, which hold its input, then
 * {@code LinearProgram} and {@code DualCut}.
 */
@NullMarked
package org.weakmediator.mechanism.internal.presl.program;

import org.jspecify.annotations.NullMarked;
