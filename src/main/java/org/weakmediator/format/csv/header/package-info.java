/** Finds a CSV file's header below any title, and matches its names to the game's columns. */
@NullMarked
package org.weakmediator.format.csv.header;

import org.jspecify.annotations.NullMarked;
