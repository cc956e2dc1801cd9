package org.weakmediator.session.definition;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Request;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.Limits;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Decides whether this server takes a session, from public data alone. */
public final class AdmissionControl {
    /** What the solver holds for a seat besides its report. */
    public static final int SEAT_OVERHEAD_BYTES = 48;

    private static final int LEAST_REPORT_BYTES = 48;
    private static final int LEAST_SEAT_BYTES = SEAT_OVERHEAD_BYTES + LEAST_REPORT_BYTES;
    private static final int MOST_REPORT_BYTES = 1 << 20;
    private static final String TIGHT_MEMORY =
            "With this many seats, a single report that allows every action is too large for this server and will be refused."
                    + " Have players list a few in allowed, use fewer seats, or ask the operator to raise mediator.limits.solver-memory.";

    private final Limits limits;
    private final long solverBytes;
    private final double maxEpsilon;

    public record Admitted(SessionBody body, ObjectNode plan, int maxReportBytes) {}

    public AdmissionControl(Limits limits, HeapBudget budget, double maxEpsilon) {
        this.limits = limits;
        this.solverBytes = budget.solver().total();
        this.maxEpsilon = maxEpsilon;
    }

    public Admitted admit(JsonNode json, Instant now) {
        // Counted on the tree, before a game is built from it.
        JsonNode described = json.path("game");
        requireAtMost(described.path("actions").size(), limits.actions(), "game.actions", "actions");
        for (String field : List.of("resources", "dimensions")) {
            requireAtMost(described.path(field).size(), limits.resources(), "game." + field, "resources");
        }
        if (described.path("kind").equals(JsonNodeFactory.instance.stringNode("anonymous"))) {
            // Each of its actions is an aggregator too.
            requireAtMost(described.path("actions").size(), limits.resources(), "game.actions", "resources");
        }
        for (JsonNode owner : json.findParents("points")) {
            if (owner.path("points").isArray()) {
                requireAtMost(owner.path("points").size(), limits.curvePoints(), "A curve's points", "curve-points");
            }
        }

        SessionBody body = SessionBody.read(json);
        requireFuture(body.schedule().closesAt(), "closesAt", now);
        requireFuture(body.schedule().publishAt(), "publishAt", now);
        Game game = body.request().game();
        requireAtMost(game.seats(), limits.seats(), "seats", "seats");
        requireAtMost(game.actions().size(), limits.actions(), "The game's actions", "actions");
        PrivacyBudget privacy = body.request().problem().privacy();
        if (privacy != null && privacy.epsilon() > maxEpsilon) {
            throw new RefusalException(
                    ErrorCode.OVER_LIMIT,
                    "privacy.epsilon must be at most " + maxEpsilon + " on this server (mediator.max-epsilon).");
        }
        int maxReportBytes = reportShare(game.seats(), body.request().searchBytes());
        ObjectNode plan = body.plan().put("maxReportBytes", maxReportBytes);
        if (mostWorkingBytes(body.request()) >= maxReportBytes) {
            plan.withArrayProperty("warnings").add(TIGHT_MEMORY);
        }
        return new Admitted(body, plan, maxReportBytes);
    }

    /**
     * Each seat gets an equal share of the solver's memory in advance. A limit on the sum would let one player measure
     * the others' reports by what is left for hers.
     */
    private int reportShare(int seats, long searchBytes) {
        // A tenth is kept from the reports. It holds the search, and small sessions beside the largest.
        long forReports = solverBytes / 10 * 9;
        long memory = Math.max(0, Math.min(forReports, solverBytes - searchBytes));
        // The limit without the search comes first, since the search of far too many seats would understate it.
        requireAtMost(seats, forReports / LEAST_SEAT_BYTES, "seats", "solver-memory");
        requireAtMost(seats, memory / LEAST_SEAT_BYTES, "seats", "solver-memory");
        return (int) Math.min(MOST_REPORT_BYTES, memory / seats - SEAT_OVERHEAD_BYTES);
    }

    /** The solver's tables for a type that allows every action. */
    public static int mostWorkingBytes(Request request) {
        int[] actions = IntStream.range(0, request.game().actions().size()).toArray();
        return request.workingBytes().applyAsInt(PlayerType.of(actions, new double[0]));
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
