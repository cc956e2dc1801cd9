/**
 * Small numerical routines that know nothing of games: a simplex solver, elimination, softmax and number formatting.
 */
@NullMarked
package org.weakmediator.mechanism.internal.numeric;

import org.jspecify.annotations.NullMarked;
