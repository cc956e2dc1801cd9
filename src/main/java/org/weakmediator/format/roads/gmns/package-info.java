/** Reads GMNS, the General Modeling Network Specification, and the columns that osm2gmns and Path4GMNS add to it. */
@NullMarked
package org.weakmediator.format.roads.gmns;

import org.jspecify.annotations.NullMarked;
