/** Sets Tomcat up to stay within the heap's budget, to outlast slow clients, and to answer with problems. */
@NullMarked
package org.weakmediator.web.tomcat;

import org.jspecify.annotations.NullMarked;
