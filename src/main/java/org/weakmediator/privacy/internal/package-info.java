/**
 * Exact noise, and the differentially private steps built on it. Start at {@code Ledger}, through which a run gets them
 * all.
 */
@NullMarked
package org.weakmediator.privacy.internal;

import org.jspecify.annotations.NullMarked;
