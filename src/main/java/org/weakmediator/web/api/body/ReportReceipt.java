package org.weakmediator.web.api.body;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;

/** The reply to a report, which says that it is stored for this seat. */
public record ReportReceipt(
        int seat, @JsonUnwrapped @Nullable NotPrivateNotice notice) {

    @Override
    public String toString() {
        return "ReportReceipt[private]";
    }
}
