/** Batches of reports as NDJSON or CSV, for the server and the commands alike. Start at {@code BatchReader}. */
@NullMarked
package org.weakmediator.format;

import org.jspecify.annotations.NullMarked;
