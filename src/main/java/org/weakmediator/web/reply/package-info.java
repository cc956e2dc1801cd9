/** How what a controller returns is sent: records as JSON, and large replies as streams. */
@NullMarked
package org.weakmediator.web.reply;

import org.jspecify.annotations.NullMarked;
