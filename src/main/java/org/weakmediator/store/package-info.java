/** Sessions, reports, results and the job queue in SQL, behind the interfaces that {@code session} owns. */
@NullMarked
package org.weakmediator.store;

import org.jspecify.annotations.NullMarked;
