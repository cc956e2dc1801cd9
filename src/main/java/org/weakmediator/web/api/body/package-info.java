/**
 * The JSON bodies of the controllers' replies. Those that hold a secret keep it out of {@code toString}, which Spring
 * may log.
 */
@NullMarked
package org.weakmediator.web.api.body;

import org.jspecify.annotations.NullMarked;
