/**
 * The registry of mechanisms, and the steps that all share. Read {@code Solver}, then {@code Planner} and {@code
 * PrivateRun}.
 */
@NullMarked
package org.weakmediator.mechanism.internal;

import org.jspecify.annotations.NullMarked;
