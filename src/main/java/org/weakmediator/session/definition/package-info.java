/** The part of a session that never changes: reading its body, admitting it, and keeping it parsed. */
@NullMarked
package org.weakmediator.session.definition;

import org.jspecify.annotations.NullMarked;
