/**
 * The interfaces that a new mechanism implements. Read {@code Mechanism}, then {@code Procedure}, and for a private one
 * {@code Advice} and {@code Certifier}. They are not part of the library's promised API, and may change in any release.
 */
@NullMarked
package org.weakmediator.mechanism.spi;

import org.jspecify.annotations.NullMarked;
