/**
 * PRESL's search of the grid. Read {@code Grid} and {@code QueryCutoffs}, then {@code GridSearch}. The rest make it
 * fast, and do not change what it finds.
 */
@NullMarked
package org.weakmediator.mechanism.internal.presl.search;

import org.jspecify.annotations.NullMarked;
