/**
 * The operator's tools that store nothing and answer in the request itself. Start at {@code TrialService} or
 * {@code ImportService}.
 */
@NullMarked
package org.weakmediator.session.offline;

import org.jspecify.annotations.NullMarked;
