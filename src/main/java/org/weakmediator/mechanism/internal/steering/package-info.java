/**
 * How {@code tatonnement} and {@code bestresponse} keep capacities and serve objectives, in congestion games and on
 * networks alike. {@code CapacityMargins} says how far below a capacity private advice aims, {@code OverflowSearch}
 * fits a crowd in exactly, and {@code PriceObjectives} has the objectives. See docs/capacities.md.
 */
@NullMarked
package org.weakmediator.mechanism.internal.steering;

import org.jspecify.annotations.NullMarked;
