/**
 * The {@code bestresponse} mechanism, which looks for an exact equilibrium by letting players switch action one at a
 * time. Not private.
 *
 * <p>Read {@code BestResponse} and {@code BestResponseProcedure}, then {@code BestResponseDynamics}, which makes the
 * moves, and which NPRESL and SummNash end with too. {@code Potential} tells when the moves must end, and
 * {@code ActionCounts} holds the profile. {@code ProfileEnumeration} serves NPRESL alone, for very small groups. See
 * docs/mechanisms/bestresponse.md.
 */
@NullMarked
package org.weakmediator.mechanism.internal.bestresponse;

import org.jspecify.annotations.NullMarked;
