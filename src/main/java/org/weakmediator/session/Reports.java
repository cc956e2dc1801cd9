package org.weakmediator.session;

import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.weakmediator.game.json.Field;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Takes the report of a seat that is already held, and shows a player her own. */
@Service
public final class Reports {
    private final SessionStore sessions;
    private final SeatStore seats;
    private final Definitions definitions;
    private final Clock clock;

    Reports(SessionStore sessions, SeatStore seats, Definitions definitions, Clock clock) {
        this.sessions = sessions;
        this.seats = seats;
        this.definitions = definitions;
        this.clock = clock;
    }

    /** Returns the seat, once its report is durable. */
    public int report(Visit visit, JsonNode json) {
        Credential holder = visit.require(Role.PLAYER, Role.BATCH);
        visit.session().requireOpen(visit.at());
        Field body = Field.of(json, "");
        int seat = seatOf(holder, body.get("seat"));
        byte[] report = SingleReport.pack(body, definitions.of(visit.id()), visit.session());
        keepAlive(visit);
        seats.report(visit.id(), seat, report);
        return seat;
    }

    public ObjectNode own(Visit visit) {
        int seat = visit.require(Role.PLAYER).firstSeat();
        requireNotErased(visit.session());
        keepAlive(visit);
        byte[] stored = seats.reportOf(visit.id(), seat);
        if (stored == null) {
            // It may have been erased just now.
            requireNotErased(sessions.session(visit.id()));
            throw new Refusal(ErrorCode.NO_REPORT, "This seat has sent no report. Without one it counts as opted out.");
        }
        return SingleReport.json(stored).put("seat", seat);
    }

    private void requireNotErased(@Nullable Session session) {
        if (session == null) {
            throw Refusal.noSuchSession();
        }
        if (session.statusAt(clock.instant()) != Status.OPEN) {
            throw new Refusal(
                    ErrorCode.REPORT_ERASED,
                    "Reports cannot be read once the session has closed, and are erased when it is solved.");
        }
    }

    /** Looking counts as much as reporting, so the moment of an idle session's erasure does not prove a report. */
    private void keepAlive(Visit visit) {
        Schedule schedule = visit.session().schedule();
        Instant stored = visit.session().expiresAt();
        Instant renewed = schedule.idleExpiry(visit.at());
        if (stored != null && renewed != null && stored.isBefore(visit.at().plus(schedule.keepFor()))) {
            sessions.keepUntil(visit.id(), renewed);
        }
    }

    private static int seatOf(Credential holder, Field named) {
        if (holder.role() == Role.PLAYER && !named.isPresent()) {
            return holder.firstSeat();
        }
        long seat = named.wholeNumber(0, Integer.MAX_VALUE);
        int last = holder.firstSeat() + holder.seats() - 1;
        if (seat < holder.firstSeat() || seat > last) {
            throw new Refusal(
                    ErrorCode.WRONG_ROLE,
                    "seat must be one that this token holds: from " + holder.firstSeat() + " to " + last + ".");
        }
        return (int) seat;
    }
}
