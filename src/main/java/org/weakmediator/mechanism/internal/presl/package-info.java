/**
 * The {@code presl} mechanism (private equilibrium selection) and {@code npresl}, its form with no noise. Both search a
 * grid for the aggregator of lowest loss that players' permitted actions can reproduce, and then find a profile that
 * does so.
 *
 * <p>Read {@code PreslProcedure}, which has the steps, and {@code PreslCalibration}, which sets their parameters. The search
 * is in the subpackage {@code search}, and what it asks at each point is in {@code program}. Then {@code DistMw} makes
 * the signal, and {@code PreslAdvice} turns it into suggestions. For NPRESL read {@code NpreslProcedure},
 * {@code ActionAssignment} and {@code CountRounding}. See docs/mechanisms/presl.md and docs/mechanisms/npresl.md.
 */
@NullMarked
package org.weakmediator.mechanism.internal.presl;

import org.jspecify.annotations.NullMarked;
