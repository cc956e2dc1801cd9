/**
 * The steps from a published signal to suggestions and their certificate. {@code SignalReader} reads the signal, an
 * {@code ActionAdvice} says what it tells each player, {@code SuggestionSampler} draws the suggestions, and
 * {@code ActionCertifier} measures the result.
 */
@NullMarked
package org.weakmediator.mechanism.internal.advice;

import org.jspecify.annotations.NullMarked;
