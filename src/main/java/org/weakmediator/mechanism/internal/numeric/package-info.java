/** Small numerical routines that know no game. */
@NullMarked
package org.weakmediator.mechanism.internal.numeric;

import org.jspecify.annotations.NullMarked;
