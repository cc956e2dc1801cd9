/** How a controller gets its parameters: the caller, her body within its limits, and checked query parameters. */
@NullMarked
package org.weakmediator.web.request;

import org.jspecify.annotations.NullMarked;
