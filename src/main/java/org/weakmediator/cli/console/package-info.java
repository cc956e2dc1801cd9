/** What the commands share for talking to a person: output, progress, local files and exit codes. */
@NullMarked
package org.weakmediator.cli.console;

import org.jspecify.annotations.NullMarked;
