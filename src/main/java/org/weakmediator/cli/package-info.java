/** The command line: parse, call, render. */
@NullMarked
package org.weakmediator.cli;

import org.jspecify.annotations.NullMarked;
