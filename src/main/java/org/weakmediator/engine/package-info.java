/** The service's one way into the games and mechanisms: see {@code SessionEngine}. */
@NullMarked
package org.weakmediator.engine;

import org.jspecify.annotations.NullMarked;
