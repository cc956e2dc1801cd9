/** A session's life cycle, seats, credentials and worker. It owns the interfaces that the store implements. */
@NullMarked
package org.weakmediator.session;

import org.jspecify.annotations.NullMarked;
