/**
 * Tools for passing over every seat of a crowd. {@code DistinctTypes} gathers equal types, {@code ParallelChunks}
 * shares the work among cores, {@code CheckpointPacer} lets a long loop be stopped, and {@code FixedPointAggregator}
 * adds up influences exactly.
 */
@NullMarked
package org.weakmediator.mechanism.internal.crowd;

import org.jspecify.annotations.NullMarked;
