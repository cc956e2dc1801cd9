package org.weakmediator.web.api.body;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;

/** Says that a seat's report is stored. */
public record ReportReceipt(
        int seat, @JsonUnwrapped @Nullable NotPrivateNotice notice) {

    @Override
    public String toString() {
        return "ReportReceipt[private]";
    }
}
