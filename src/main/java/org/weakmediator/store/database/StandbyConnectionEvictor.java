package org.weakmediator.store.database;

import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.SQLException;

/** A connection that refuses a write is on a standby, so the pool does not hand it out again. */
@SuppressWarnings("SameNameButDifferent") // Hikari has a type named Override.
final class StandbyConnectionEvictor implements SQLExceptionOverride {
    private static final String READ_ONLY_STATE = "25006";

    @java.lang.Override
    public Override adjudicate(SQLException failure) {
        return READ_ONLY_STATE.equals(failure.getSQLState()) ? Override.MUST_EVICT : Override.CONTINUE_EVICT;
    }
}
