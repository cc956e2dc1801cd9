package org.weakmediator.session.limits;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/**
 * The {@code mediator.limits} settings, which docs/deployment.md describes. {@link HeapBudget} works out those that are
 * null from the size of the heap.
 */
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
        @DefaultValue("100000") @Positive int links,
        @DefaultValue("100000") @Positive int nodes,
        @DefaultValue("5000") @Positive int zones,
        @DefaultValue("50000000") @Positive int zoneLinks,
        @DefaultValue("6000000") @Positive int signalPrices,
        @DefaultValue("1000") @Positive int curvePoints,
        @DefaultValue("10000") @Positive int invitations,
        @DefaultValue("1000") @Positive int openSessions,
        @Positive @Nullable Integer uploads,
        @Positive @Nullable Integer waitingRequests,
        @Nullable DataSize solverMemory,
        @DefaultValue("15m") Duration solverTime,
        @DefaultValue("2") @Positive int trials,
        @DefaultValue("80s") Duration trialTime,
        @DefaultValue("64MB") DataSize importSize) {}
