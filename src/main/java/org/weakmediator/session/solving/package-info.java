/** Runs a closed session's mechanism and stores its result. Start at {@code Worker}. */
@NullMarked
package org.weakmediator.session.solving;

import org.jspecify.annotations.NullMarked;
