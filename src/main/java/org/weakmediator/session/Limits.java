package org.weakmediator.session;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/** The server's limits, as docs/deployment.md describes them. */
@Validated
@ConfigurationProperties("mediator.limits")
public record Limits(
        @DefaultValue("32MB") DataSize sessionSize,
        @DefaultValue("256KB") DataSize reportSize,
        @DefaultValue("2GB") DataSize batchSize,
        @DefaultValue("16") @Positive @Max(200) int nesting,
        @DefaultValue("20000000") @Positive int seats,
        @DefaultValue("200000") @Positive int actions,
        @DefaultValue("5000") @Positive int resources,
        @DefaultValue("1000") @Positive int curvePoints,
        @DefaultValue("10000") @Positive int invitations,
        @DefaultValue("1000") @Positive int openSessions,
        @Positive @Nullable Integer uploads,
        @DefaultValue("5000") @Positive int waitingRequests,
        @Nullable DataSize solverMemory,
        @DefaultValue("15m") Duration solverTime) {

    /** A line of a batch may take 32 MB while it is read, and a third of the heap is set aside for that. */
    int uploadsAtOnce() {
        return uploads == null
                ? (int) Math.max(1, Math.min(64, Runtime.getRuntime().maxMemory() / (96 << 20)))
                : uploads;
    }

    /** What all runs together may hold. */
    long solverBytes() {
        return solverMemory == null ? Runtime.getRuntime().maxMemory() / 10 * 6 : solverMemory.toBytes();
    }
}
