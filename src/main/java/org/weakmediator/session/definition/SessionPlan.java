package org.weakmediator.session.definition;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.mechanism.Plan;

/**
 * A plan as the organiser gets it: the engine's, with what the session's other fields and the server's limits add.
 *
 * @param maxReportBytes one seat's share of the solver's memory. Null where no server is involved.
 */
public record SessionPlan(
        @JsonUnwrapped Plan plan,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer maxReportBytes) {
    SessionPlan withMaxReportBytes(int bytes) {
        return new SessionPlan(plan, bytes);
    }

    SessionPlan withWarning(String warning) {
        List<String> warnings =
                Stream.concat(plan.warnings().stream(), Stream.of(warning)).toList();
        return new SessionPlan(
                new Plan(
                        plan.mechanism(),
                        plan.isPrivate(),
                        plan.epsilon(),
                        plan.delta(),
                        plan.regretBound(),
                        plan.lossBound(),
                        plan.incentiveBound(),
                        plan.stakes(),
                        plan.informative(),
                        plan.paperRegretBound(),
                        plan.regretPerStraySeat(),
                        plan.budget(),
                        plan.parameters(),
                        plan.market(),
                        warnings),
                maxReportBytes);
    }
}
