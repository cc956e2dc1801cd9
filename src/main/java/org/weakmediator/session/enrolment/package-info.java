/** Taking seats and reporting, singly or in batches. */
@NullMarked
package org.weakmediator.session.enrolment;

import org.jspecify.annotations.NullMarked;
