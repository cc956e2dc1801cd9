/** Plans from public data, publishes a billboard from the reports, and suggests from the billboard and one type. */
@NullMarked
package org.weakmediator.mechanism;

import org.jspecify.annotations.NullMarked;
