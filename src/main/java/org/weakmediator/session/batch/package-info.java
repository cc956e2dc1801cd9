/** Batches of reports as NDJSON or CSV, and the CSV that goes back. */
@NullMarked
package org.weakmediator.session.batch;

import org.jspecify.annotations.NullMarked;
