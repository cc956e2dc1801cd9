/** The service's refusals and their codes, and exceptions that are safe to log. */
@NullMarked
package org.weakmediator.session.error;

import org.jspecify.annotations.NullMarked;
