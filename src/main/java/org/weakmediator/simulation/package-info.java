/**
 * Measures what truly happens to a crowd with a mediator and without, for the commands and for the service's trials.
 * Start at {@code Simulation}. Its figures are exact, so they are only for whoever holds the reports.
 */
@NullMarked
package org.weakmediator.simulation;

import org.jspecify.annotations.NullMarked;
