/**
 * What a new mechanism implements. Read {@code Mechanism}, then {@code Procedure}, and for a private one {@code
 * Advice} and {@code Certifier}. Not part of the library's promise.
 */
@NullMarked
package org.weakmediator.mechanism.spi;

import org.jspecify.annotations.NullMarked;
