/** Best responses on a road network, where routes are found in the graph. Nothing here is private. */
@NullMarked
package org.weakmediator.mechanism.internal.bestresponse.network;

import org.jspecify.annotations.NullMarked;
