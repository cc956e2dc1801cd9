/** Reads a CSV batch, and writes the CSV files that go back: the template and the suggestions. */
@NullMarked
package org.weakmediator.format.csv;

import org.jspecify.annotations.NullMarked;
