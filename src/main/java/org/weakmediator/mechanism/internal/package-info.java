/**
 * Runs the mechanisms: their registry, and the steps that they all share.
 *
 * <p>Read {@code Solver}, then {@code Planner} for what is promised before anyone reports, and {@code PrivateRun} for a
 * private run. {@code Mechanisms} is the registry. The mechanisms themselves are in {@code presl}, {@code summnash},
 * {@code tatonnement} and {@code bestresponse}, and the other subpackages hold parts that they share.
 */
@NullMarked
package org.weakmediator.mechanism.internal;

import org.jspecify.annotations.NullMarked;
