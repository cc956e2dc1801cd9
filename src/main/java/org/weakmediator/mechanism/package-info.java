/** Problems, plans and results, as the library offers them. Start at {@code Mediator}. */
@NullMarked
package org.weakmediator.mechanism;

import org.jspecify.annotations.NullMarked;
