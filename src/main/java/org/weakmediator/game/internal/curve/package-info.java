/** The built-in curves, and their JSON and packed forms. */
@NullMarked
package org.weakmediator.game.internal.curve;

import org.jspecify.annotations.NullMarked;
