package org.weakmediator.web.api.body;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.Role;
import org.weakmediator.session.Session;
import org.weakmediator.session.Status;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.lifecycle.SessionService;

/**
 * A session's id and status as the API returns them, with the few other fields that change or depend on who asks. The
 * rest of a reply about a session is the same for everyone. Fields that are null are left out.
 */
public record SessionStatusFields(
        String id,
        String status,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String organiserToken,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer seatsTaken,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String failureReason) {
    /** The id and the status alone. */
    public static SessionStatusFields brief(String id, Status status) {
        return new SessionStatusFields(id, status.label(), null, null, null);
    }

    /** The heading for the organiser who has just created the session, with her token. */
    public static SessionStatusFields of(SessionService.Created created) {
        SessionAccess access = created.access();
        return new SessionStatusFields(
                access.id(),
                access.status().label(),
                created.organiserToken(),
                access.session().seatsTaken(),
                null);
    }

    /** The heading for any caller. Only the organiser and the operator see how many seats are taken. */
    public static SessionStatusFields of(SessionAccess access) {
        boolean inCharge = access.is(Role.ORGANISER) || access.operator();
        return new SessionStatusFields(
                access.id(),
                access.status().label(),
                null,
                inCharge ? access.session().seatsTaken() : null,
                access.status() == Status.FAILED ? Session.FAILURE_REASON : null);
    }

    @Override
    public String toString() {
        return "SessionStatusFields[private]";
    }
}
