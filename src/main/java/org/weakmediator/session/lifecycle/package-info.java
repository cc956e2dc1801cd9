/** Creating, listing, closing and erasing sessions, on request or when their time comes. */
@NullMarked
package org.weakmediator.session.lifecycle;

import org.jspecify.annotations.NullMarked;
