/** SQL and the job queue, on SQLite or PostgreSQL. */
@NullMarked
package org.weakmediator.store;

import org.jspecify.annotations.NullMarked;
