/** Turns every failure into an RFC 9457 problem that quotes nothing private, and keeps the server's metrics. */
@NullMarked
package org.weakmediator.web.error;

import org.jspecify.annotations.NullMarked;
