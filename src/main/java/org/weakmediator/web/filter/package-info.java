/** What a request passes before it reaches a controller: CORS, the loopback rule and the rate limit. */
@NullMarked
package org.weakmediator.web.filter;

import org.jspecify.annotations.NullMarked;
