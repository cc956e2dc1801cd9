/** A road network and its demand in a form that both formats share, with an import's options and notes. */
@NullMarked
package org.weakmediator.format.roads.network;

import org.jspecify.annotations.NullMarked;
