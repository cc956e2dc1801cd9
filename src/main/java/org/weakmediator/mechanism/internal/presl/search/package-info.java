/**
 * The search by which PRESL and NPRESL pick the aggregator and the loss to aim for, from a grid of candidates.
 *
 * <p>Read {@code Grid}, {@code GridCell} and {@code QueryCutoffs}, then {@code GridSearch}. The rest make it fast and
 * bound its memory, and do not change what it finds: {@code CellResponses} and {@code TypeBundles} save looking at
 * every player, and {@code SearchQueue} and {@code SplitAxisChooser} order the work.
 */
@NullMarked
package org.weakmediator.mechanism.internal.presl.search;

import org.jspecify.annotations.NullMarked;
