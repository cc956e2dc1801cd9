package org.weakmediator.mechanism.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.internal.Registries;
import org.weakmediator.game.spi.Capacities;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.bestresponse.BestResponse;
import org.weakmediator.mechanism.internal.presl.Npresl;
import org.weakmediator.mechanism.internal.presl.Presl;
import org.weakmediator.mechanism.internal.summnash.PSelect;
import org.weakmediator.mechanism.internal.summnash.SummNash;
import org.weakmediator.mechanism.internal.tatonnement.Tatonnement;
import org.weakmediator.mechanism.spi.Mechanism;
import org.weakmediator.mechanism.spi.RunMemory;

/** The registry of mechanisms. It finds one by its id, and says which of them can take a problem. */
public final class Mechanisms {
    private static final List<Mechanism> BUILT_IN = List.of(
            // One line for each mechanism. Errors list them in this order.
            new Presl(),
            new Npresl(),
            SummNash.PRIVATE,
            SummNash.EXACT,
            new PSelect(),
            new Tatonnement(),
            new BestResponse());

    private static final Map<String, Mechanism> BY_ID = Registries.load(Mechanism.class, BUILT_IN, Mechanism::id);

    private Mechanisms() {}

    public static List<String> ids() {
        return List.copyOf(BY_ID.keySet());
    }

    /** The mechanism with this id. Any other id is refused as an invalid {@code mechanism} field. */
    public static Mechanism named(String id) {
        Mechanism mechanism = BY_ID.get(id);
        if (mechanism == null) {
            throw InvalidInputException.invalid("mechanism", "must be one of " + String.join(", ", ids()));
        }
        return mechanism;
    }

    public static boolean takes(String id, Problem problem) {
        return objection(named(id), problem) == null;
    }

    /** The memory that a run holds: the mechanism's tables, and each type's own list of actions. */
    public static RunMemory memory(String id, Problem problem) {
        Mechanism mechanism = named(id);
        RunMemory own = lacksList(mechanism, problem) ? RunMemory.NEGLIGIBLE : mechanism.memory(problem);
        return new RunMemory(
                type -> Crowd.menuBytes(problem.game(), type)
                        + own.workingBytes().applyAsInt(type),
                own.searchBytes(),
                own.publishingBytes());
    }

    /**
     * Why the mechanism cannot take the problem, or null if it can. {@link Mechanism#objection} is not asked about a
     * game that lacks a list of actions that the mechanism needs, or has capacities that it cannot keep.
     */
    static @Nullable String objection(Mechanism mechanism, Problem problem) {
        if (lacksList(mechanism, problem)) {
            return "it needs a game with a list of actions";
        }
        return mechanism.keepsCapacities() || Capacities.of(problem.game()).isEmpty()
                ? mechanism.objection(problem)
                : "it cannot keep a capacity";
    }

    /** A sentence that says what to use for a problem that one mechanism has refused. */
    static String alternatives(Problem problem) {
        String asItIs = takers(problem);
        if (!asItIs.isEmpty()) {
            return "Use " + asItIs + "."
                    + (Tatonnement.lacksOnlyValueLimits(problem)
                            ? " With game.limits.value, tatonnement takes it too, and is private."
                            : "");
        }
        String withoutObjective =
                takers(problem.withObjective(new Objective.None()).withTolerance(0));
        if (!withoutObjective.isEmpty()) {
            return "Leave out the objective and use " + withoutObjective + ".";
        }
        return "No mechanism takes it as it stands: presl needs a linear aggregator of few dimensions, psummnash a single"
                + " aggregator, tatonnement a network, a market or a congestion game whose costs never fall, and"
                + " bestresponse a network, a market or a congestion game.";
    }

    private static String takers(Problem problem) {
        return BY_ID.values().stream()
                .filter(mechanism -> takes(mechanism.id(), problem))
                .sorted(Comparator.comparing(mechanism -> !mechanism.isPrivate()))
                .map(mechanism -> mechanism.id() + (mechanism.isPrivate() ? "" : " (not private)"))
                .collect(Collectors.joining(" or "));
    }

    private static boolean lacksList(Mechanism mechanism, Problem problem) {
        return mechanism.needsActionList() && problem.game().actions().size() == 0;
    }
}
