/** Makes whole trips between zones that have a route, from a published demand or from a seed. */
@NullMarked
package org.weakmediator.format.roads.demand;

import org.jspecify.annotations.NullMarked;
