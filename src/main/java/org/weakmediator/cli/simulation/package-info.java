/** Reads a session and its players from files, and compares the mediated crowd with the unmediated one. */
@NullMarked
package org.weakmediator.cli.simulation;

import org.jspecify.annotations.NullMarked;
