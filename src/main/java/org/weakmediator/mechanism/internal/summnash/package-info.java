/**
 * The mechanisms for games with one aggregator: {@code summnash}, its private form {@code psummnash}, and
 * {@code pselect}, which selects by quality. Each searches a grid for a value of the aggregator that players' responses
 * would reproduce, and then switches seats one at a time until the aggregator is near it.
 *
 * <p>Read {@code LineGrid}, {@code ResponseRule} and {@code ResponseCurve} for the search, {@code SmoothWalk} for the
 * switching, and {@code Crossing}, which joins the two. Then read {@code SummNashProcedure}, {@code PSummNashProcedure}
 * and {@code PSelectProcedure}. See docs/mechanisms/summnash.md and docs/mechanisms/pselect.md.
 */
@NullMarked
package org.weakmediator.mechanism.internal.summnash;

import org.jspecify.annotations.NullMarked;
