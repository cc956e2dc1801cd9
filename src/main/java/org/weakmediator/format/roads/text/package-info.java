/** Finds and reads the text files of a road network: gzip, encodings, CSV, and errors that name the file and line. */
@NullMarked
package org.weakmediator.format.roads.text;

import org.jspecify.annotations.NullMarked;
