/** Games with one aggregator: SummNash, PSummNash and selection by quality. See docs/mechanisms/summnash.md. */
@NullMarked
package org.weakmediator.mechanism.internal.summnash;

import org.jspecify.annotations.NullMarked;
