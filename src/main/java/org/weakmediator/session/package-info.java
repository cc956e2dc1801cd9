/** A session as it is stored, and the interfaces that the store implements. The packages below do the work. */
@NullMarked
package org.weakmediator.session;

import org.jspecify.annotations.NullMarked;
