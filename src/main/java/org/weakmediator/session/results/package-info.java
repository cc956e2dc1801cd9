/** Giving each caller her own suggestions, and holding the requests that wait for them. */
@NullMarked
package org.weakmediator.session.results;

import org.jspecify.annotations.NullMarked;
