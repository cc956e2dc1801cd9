/** The library's privacy budgets and source of randomness. Nothing in or under this package depends on a game. */
@NullMarked
package org.weakmediator.privacy;

import org.jspecify.annotations.NullMarked;
