package org.weakmediator.session.definition;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.weakmediator.engine.MemoryEstimate;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.spi.GameSize;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.Limits;
import tools.jackson.databind.JsonNode;

/**
 * Checks a new session's body against this server's limits, and works out its plan and each seat's share of memory. It
 * decides from public data alone.
 */
public final class AdmissionControl {
    /** What the solver holds for a seat besides its report. */
    public static final int SEAT_OVERHEAD_BYTES = 48;

    private static final int LEAST_REPORT_BYTES = 48;

    private static final int MOST_REPORT_BYTES = 1 << 20;
    private static final String TIGHT_MEMORY =
            "With this many seats, a single report that allows every action is too large for this server and will be refused."
                    + " Have players list a few in allowed, use fewer seats, or ask the operator to raise mediator.limits.solver-memory.";

    private final Limits limits;
    private final long solverBytes;
    private final double maxEpsilon;

    /** A session that the server will take. {@code maxReportBytes} is one seat's share of the solver's memory. */
    public record Admitted(SessionBody body, SessionPlan plan, int maxReportBytes) {}

    public AdmissionControl(Limits limits, HeapBudget budget, double maxEpsilon) {
        this.limits = limits;
        this.solverBytes = budget.solver().total();
        this.maxEpsilon = maxEpsilon;
    }

    public Admitted admit(JsonNode json, Instant now) {
        // The sizes are checked on the JSON tree first, before a game is built from it.
        SessionEngine.sizesIn(json).forEach(this::requireWithinLimit);
        for (JsonNode owner : json.findParents("points")) {
            if (owner.path("points").isArray()) {
                requireAtMost(owner.path("points").size(), limits.curvePoints(), "A curve's points", "curve-points");
            }
        }

        SessionBody body = SessionBody.read(json);
        requireFuture(body.schedule().closesAt(), "closesAt", now);
        requireFuture(body.schedule().publishAt(), "publishAt", now);
        SessionEngine engine = body.engine();
        requireAtMost(engine.seats(), limits.seats(), "seats", "seats");
        engine.builtSizes().forEach(this::requireWithinLimit);
        PrivacyBudget privacy = engine.privacy();
        if (privacy != null && privacy.epsilon() > maxEpsilon) {
            throw new RefusalException(
                    ErrorCode.OVER_LIMIT,
                    "privacy.epsilon must be at most " + maxEpsilon + " on this server (mediator.max-epsilon).");
        }
        int maxReportBytes = reportShare(engine.seats(), engine.memory());
        SessionPlan plan = body.plan().withMaxReportBytes(maxReportBytes);
        boolean tight = engine.memory().mostWorkingBytes() >= maxReportBytes;
        return new Admitted(body, tight ? plan.withWarning(TIGHT_MEMORY) : plan, maxReportBytes);
    }

    /** Refuses with {@code over-limit} a game that has more of something than this server takes. */
    public void requireWithinLimit(GameSize size) {
        int most = switch (size.limit()) {
            case ACTIONS -> limits.actions();
            case RESOURCES -> limits.resources();
            case LINKS -> limits.links();
            case NODES -> limits.nodes();
            case ZONES -> limits.zones();
            case ZONE_LINKS -> limits.zoneLinks();
            case SIGNAL_PRICES -> limits.signalPrices();
        };
        requireAtMost(size.count(), most, size.path(), size.limit().setting());
    }

    /**
     * The bytes of the solver's memory that one seat's report may take. Refuses a session with too many seats for that
     * memory.
     *
     * <p>Each seat gets an equal share in advance. A limit on the sum would let one player measure the others' reports
     * by what is left for hers.
     */
    private int reportShare(int seats, MemoryEstimate run) {
        long overhead = SEAT_OVERHEAD_BYTES + run.bytesPerSuggestion();
        // A tenth is kept from the reports. It holds the search, and small sessions beside the largest.
        long forReports = solverBytes / 10 * 9;
        long memory = Math.max(0, Math.min(forReports, solverBytes - run.searchBytes()));
        // The limit without the search comes first, since the search of far too many seats would understate it.
        requireAtMost(seats, forReports / (overhead + LEAST_REPORT_BYTES), "seats", "solver-memory");
        requireAtMost(seats, memory / (overhead + LEAST_REPORT_BYTES), "seats", "solver-memory");
        return (int) Math.min(MOST_REPORT_BYTES, memory / seats - overhead);
    }

    private static void requireAtMost(long count, long most, String what, String setting) {
        if (count > most) {
            throw new RefusalException(
                    ErrorCode.OVER_LIMIT,
                    what + " must number at most " + most
                            + " on this server. Use fewer, or ask the operator to raise mediator.limits." + setting
                            + ".");
        }
    }

    private static void requireFuture(@Nullable Instant instant, String field, Instant now) {
        if (instant != null && !instant.isAfter(now)) {
            throw InvalidInputException.invalid(field, "must be in the future; the server's time is " + now);
        }
    }
}
