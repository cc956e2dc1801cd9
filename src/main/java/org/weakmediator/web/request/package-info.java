/** How a controller gets its parameters: the body within its limits, and checked query parameters. */
@NullMarked
package org.weakmediator.web.request;

import org.jspecify.annotations.NullMarked;
