/** Strict JSON reading, with errors that name the field and never repeat its value. */
@NullMarked
package org.weakmediator.game.json;

import org.jspecify.annotations.NullMarked;
