/**
 * From a published signal to suggestions and their certificate: reading it, drawing from it, and measuring the result.
 */
@NullMarked
package org.weakmediator.mechanism.internal.advice;

import org.jspecify.annotations.NullMarked;
