/** Reads a session and its players from files, and prints how the mediated crowd compares with the unmediated one. */
@NullMarked
package org.weakmediator.cli.simulation;

import org.jspecify.annotations.NullMarked;
