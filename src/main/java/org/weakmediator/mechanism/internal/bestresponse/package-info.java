/**
 * Exact equilibria by letting players switch one at a time. Not private. Read {@code Moves}, which NPRESL and SummNash
 * end with too, then {@code BestResponseProcedure}. See docs/mechanisms/bestresponse.md.
 */
@NullMarked
package org.weakmediator.mechanism.internal.bestresponse;

import org.jspecify.annotations.NullMarked;
