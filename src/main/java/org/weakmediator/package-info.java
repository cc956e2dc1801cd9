/** Private equilibrium advice for crowds. */
@NullMarked
package org.weakmediator;

import org.jspecify.annotations.NullMarked;
