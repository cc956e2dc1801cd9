/** Tells a spreadsheet's totals and averages from its players. Start at {@code SummaryRows}. */
@NullMarked
package org.weakmediator.format.csv.totals;

import org.jspecify.annotations.NullMarked;
