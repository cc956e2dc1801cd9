/** Reads TNTP, the text format of the Transportation Networks for Research collection. */
@NullMarked
package org.weakmediator.format.roads.tntp;

import org.jspecify.annotations.NullMarked;
