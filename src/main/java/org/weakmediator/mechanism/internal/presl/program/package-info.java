/**
 * PRESL's linear program at one grid point. Read {@code ColumnLayout}, {@code ShareTable} and {@code PlayerGroups},
 * then {@code LinearProgram}.
 */
@NullMarked
package org.weakmediator.mechanism.internal.presl.program;

import org.jspecify.annotations.NullMarked;
