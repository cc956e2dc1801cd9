/** The server's limits, and the sharing of its heap among requests and runs. */
@NullMarked
package org.weakmediator.session.limits;

import org.jspecify.annotations.NullMarked;
