/** Passes over a crowd: gathering equal types, sharing work among cores, and exact sums. */
@NullMarked
package org.weakmediator.mechanism.internal.crowd;

import org.jspecify.annotations.NullMarked;
