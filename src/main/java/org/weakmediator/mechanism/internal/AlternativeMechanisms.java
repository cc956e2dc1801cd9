package org.weakmediator.mechanism.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.spi.Mechanism;

/** Says which mechanisms can take a problem that another refused. */
public final class AlternativeMechanisms {
    private AlternativeMechanisms() {}

    public static String describe(List<Mechanism> mechanisms, Problem problem) {
        String asItIs = takers(mechanisms, problem);
        if (!asItIs.isEmpty()) {
            return "Use " + asItIs + ".";
        }
        String withoutObjective =
                takers(mechanisms, problem.withObjective(new Objective.None()).withTolerance(0));
        if (!withoutObjective.isEmpty()) {
            return "Leave out the objective and use " + withoutObjective + ".";
        }
        return "No mechanism takes it as it stands: presl needs a linear aggregator of few dimensions, psummnash a single"
                + " aggregator, tatonnement a market or a congestion game whose costs never fall, and bestresponse a market or"
                + " a congestion game.";
    }

    private static String takers(List<Mechanism> mechanisms, Problem problem) {
        return mechanisms.stream()
                .filter(mechanism -> mechanism.objection(problem) == null)
                .sorted(Comparator.comparing(mechanism -> !mechanism.isPrivate()))
                .map(mechanism -> mechanism.id() + (mechanism.isPrivate() ? "" : " (not private)"))
                .collect(Collectors.joining(" or "));
    }
}
