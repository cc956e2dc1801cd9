/** The binary forms in which reports and labels are stored. */
@NullMarked
package org.weakmediator.session.packing;

import org.jspecify.annotations.NullMarked;
