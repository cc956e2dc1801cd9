package org.weakmediator.web.api.body;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.enrolment.BatchEnrolmentService;
import org.weakmediator.session.enrolment.SeatGrant;

/**
 * The reply to a batch: the seats that it took, and what its sender should check. A dry run has no token and no first
 * seat.
 */
public record BatchReply(
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String token,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer firstSeat,
        int count,
        List<String> warnings,
        @JsonUnwrapped @Nullable NotPrivateNotice notice) {
    public static BatchReply of(BatchEnrolmentService.Enrolled enrolled, SessionAccess access) {
        SeatGrant seats = enrolled.seats();
        return new BatchReply(
                seats.token(), seats.first(), seats.count(), enrolled.warnings(), NotPrivateNotice.of(access));
    }

    public static BatchReply of(BatchEnrolmentService.Checked checked, SessionAccess access) {
        return new BatchReply(null, null, checked.count(), checked.warnings(), NotPrivateNotice.of(access));
    }

    @Override
    public String toString() {
        return "BatchReply[private]";
    }
}
