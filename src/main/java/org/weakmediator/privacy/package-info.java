/** Privacy budgets and the source of randomness, as the library offers them. Nothing under it knows any game. */
@NullMarked
package org.weakmediator.privacy;

import org.jspecify.annotations.NullMarked;
