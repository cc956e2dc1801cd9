package org.weakmediator.session.enrolment;

import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.weakmediator.game.json.Field;
import org.weakmediator.session.Credential;
import org.weakmediator.session.Role;
import org.weakmediator.session.Schedule;
import org.weakmediator.session.SeatStore;
import org.weakmediator.session.Session;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.Status;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.definition.DefinitionCache;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.packing.SingleReport;
import tools.jackson.databind.JsonNode;

/** Takes the report of a seat that is already held, and shows a player her own. */
@Service
public final class ReportService {
    private final SessionStore sessions;
    private final SeatStore seats;
    private final DefinitionCache definitions;
    private final Clock clock;

    ReportService(SessionStore sessions, SeatStore seats, DefinitionCache definitions, Clock clock) {
        this.sessions = sessions;
        this.seats = seats;
        this.definitions = definitions;
        this.clock = clock;
    }

    /** Stores or replaces the report of one of the caller's seats. Returns that seat, once the report is durable. */
    public int report(SessionAccess access, JsonNode json) {
        Credential holder = access.requireRole(Role.PLAYER, Role.BATCH);
        access.session().requireOpen(access.at());
        Field body = Field.of(json, "");
        int seat = seatOf(holder, body.get("seat"));
        byte[] report = SingleReport.pack(body, definitions.engineOf(access.id()), access.session());
        keepAlive(access);
        seats.report(access.id(), seat, report);
        return seat;
    }

    public OwnReport own(SessionAccess access) {
        int seat = access.requireRole(Role.PLAYER).firstSeat();
        requireNotErased(access.session());
        keepAlive(access);
        byte[] stored = seats.reportOf(access.id(), seat);
        if (stored == null) {
            // It may have been erased just now.
            requireNotErased(sessions.session(access.id()));
            throw new RefusalException(
                    ErrorCode.NO_REPORT, "This seat has sent no report. Without one it counts as opted out.");
        }
        return new OwnReport(seat, SingleReport.sentType(stored));
    }

    private void requireNotErased(@Nullable Session session) {
        if (session == null) {
            throw RefusalException.noSuchSession();
        }
        if (session.statusAt(clock.instant()) != Status.OPEN) {
            throw new RefusalException(
                    ErrorCode.REPORT_ERASED,
                    "Reports cannot be read once the session has closed, and are erased when it is solved.");
        }
    }

    /**
     * Puts off the erasure of an idle session. Reading a report does so as much as sending one, so that the moment of
     * erasure does not prove a report.
     */
    private void keepAlive(SessionAccess access) {
        Schedule schedule = access.session().schedule();
        Instant stored = access.session().expiresAt();
        Instant renewed = schedule.idleExpiry(access.at());
        if (stored != null && renewed != null && stored.isBefore(access.at().plus(schedule.keepFor()))) {
            sessions.keepUntil(access.id(), renewed);
        }
    }

    private static int seatOf(Credential holder, Field named) {
        if (holder.role() == Role.PLAYER && !named.isPresent()) {
            return holder.firstSeat();
        }
        long seat = named.wholeNumber(0, Integer.MAX_VALUE);
        int last = holder.firstSeat() + holder.seats() - 1;
        if (seat < holder.firstSeat() || seat > last) {
            throw new RefusalException(
                    ErrorCode.WRONG_ROLE,
                    "seat must be one that this token holds: from " + holder.firstSeat() + " to " + last + ".");
        }
        return (int) seat;
    }
}
