/** Who is calling a controller: her token and idempotency key, and the annotations that say who may call. */
@NullMarked
package org.weakmediator.web.caller;

import org.jspecify.annotations.NullMarked;
