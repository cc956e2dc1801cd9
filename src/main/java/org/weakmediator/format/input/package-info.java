/** What the readers of both formats share: bytes and encodings, the rules for a line, errors and warnings. */
@NullMarked
package org.weakmediator.format.input;

import org.jspecify.annotations.NullMarked;
