/** Batches of reports as NDJSON or CSV, and the CSV that goes back. */
@NullMarked
package org.weakmediator.format;

import org.jspecify.annotations.NullMarked;
