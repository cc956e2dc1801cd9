package org.weakmediator.web.api.body;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.enrolment.OwnReport;
import tools.jackson.databind.JsonNode;

/** A player's report as she sent it: either her type, or that she opted out. */
public record OwnReportReply(
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable JsonNode type,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean optOut,
        int seat,
        @JsonUnwrapped @Nullable NotPrivateNotice notice) {
    public static OwnReportReply of(OwnReport report, SessionAccess access) {
        return new OwnReportReply(
                report.type(), report.type() == null ? Boolean.TRUE : null, report.seat(), NotPrivateNotice.of(access));
    }

    @Override
    public String toString() {
        return "OwnReportReply[private]";
    }
}
