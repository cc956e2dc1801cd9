/** Exact samplers, private selection and the budget. Knows no game. */
@NullMarked
package org.weakmediator.privacy;

import org.jspecify.annotations.NullMarked;
