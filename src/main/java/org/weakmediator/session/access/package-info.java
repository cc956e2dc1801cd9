/** Who is calling, and what she may do: tokens, the operator's key and idempotency keys. */
@NullMarked
package org.weakmediator.session.access;

import org.jspecify.annotations.NullMarked;
