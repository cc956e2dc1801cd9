/** The server: how it starts, says why it cannot, and exits. The packages below handle HTTP. */
@NullMarked
package org.weakmediator.web;

import org.jspecify.annotations.NullMarked;
