package org.weakmediator.session;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;

/**
 * A session as it was stored at one moment.
 *
 * @param state the stored state, which may differ from the status that callers may be shown: see {@link #statusAt}
 * @param invited whether taking a seat needs an invitation
 * @param isPrivate whether its mechanism is private
 * @param maxReportBytes one seat's share of the solver's memory
 * @param expiresAt when it may be erased; null while it is solving, or open with a closing time
 * @param attempt how many workers have begun to solve it. Only the last may finish.
 */
public record Session(
        String id,
        Status state,
        int seats,
        int seatsTaken,
        boolean invited,
        boolean isPrivate,
        int maxReportBytes,
        Schedule schedule,
        @Nullable Instant expiresAt,
        int attempt) {

    /**
     * What callers are told when a session has failed. It is the same for every failure, since which limit a run met
     * could depend on the reports.
     */
    public static final String FAILURE_REASON =
            "The solver could not finish within this server's limits, and the reports were erased."
                    + " Try a new session with a smaller game or another mechanism, or ask the operator for higher limits.";

    /** The status that callers may be shown at that moment. See {@link Schedule#show}. */
    public Status statusAt(Instant now) {
        return schedule.show(state, now);
    }

    public void requireOpen(Instant now) {
        if (statusAt(now) != Status.OPEN) {
            throw RefusalException.sessionClosed();
        }
    }

    /** Refuses unless the session is open, has {@code wanted} free seats, and the invitation, if any, covers them. */
    public void requireRoom(long wanted, @Nullable Credential invitation, Instant now) {
        requireOpen(now);
        boolean room = wanted <= seats - seatsTaken;
        if (invitation != null && wanted > invitation.seats()) {
            throw new RefusalException(ErrorCode.INVITATION_USED, invitationUsedMessage(invitation, room));
        }
        if (!room) {
            throw new RefusalException(
                    ErrorCode.SESSION_FULL,
                    "Too few of the session's " + seats + " seats are free, so none was taken.");
        }
    }

    /**
     * The message for an invitation that has too few seats left. It suggests a new invitation only if the session has
     * the room.
     */
    private static String invitationUsedMessage(Credential invitation, boolean room) {
        String cause = invitation.seats() == 0
                ? "This invitation has been used. A lost token cannot be replaced, but what was reported with it still counts."
                        + " If you sent an Idempotency-Key, the same request with the same key gives the token again."
                : "This invitation is good for only " + invitation.seats()
                        + " more seats. Send at most that many players.";
        return cause
                + (room
                        ? " For other people, the organiser can make a new invitation while seats are free."
                        : " A new invitation would not help, since too few seats are free.");
    }
}
