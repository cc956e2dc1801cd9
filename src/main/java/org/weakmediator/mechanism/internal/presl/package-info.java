/** PRESL and its non-private form NPRESL: a grid search for the fixed point of lowest loss. See docs/mechanisms/presl.md. */
@NullMarked
package org.weakmediator.mechanism.internal.presl;

import org.jspecify.annotations.NullMarked;
