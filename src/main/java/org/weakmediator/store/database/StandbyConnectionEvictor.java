package org.weakmediator.store.database;

import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.SQLException;

/**
 * Has the pool drop a PostgreSQL connection that refuses a write as read-only, since that connection is to a standby.
 */
@SuppressWarnings("SameNameButDifferent") // Hikari has a type named Override.
final class StandbyConnectionEvictor implements SQLExceptionOverride {
    private static final String READ_ONLY_STATE = "25006";

    @java.lang.Override
    public Override adjudicate(SQLException failure) {
        return READ_ONLY_STATE.equals(failure.getSQLState()) ? Override.MUST_EVICT : Override.CONTINUE_EVICT;
    }
}
