/** A noisy price process for games with a convex potential. See docs/mechanisms/tatonnement.md. */
@NullMarked
package org.weakmediator.mechanism.tatonnement;

import org.jspecify.annotations.NullMarked;
