/** The columns, rows and cells of a CSV file, read as people and spreadsheets write them. */
@NullMarked
package org.weakmediator.format.csv.cell;

import org.jspecify.annotations.NullMarked;
