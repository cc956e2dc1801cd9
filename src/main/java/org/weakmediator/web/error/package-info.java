/** Turns every failure into an RFC 9457 problem that quotes nothing private, and counts the server's own. */
@NullMarked
package org.weakmediator.web.error;

import org.jspecify.annotations.NullMarked;
