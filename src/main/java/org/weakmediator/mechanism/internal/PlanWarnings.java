package org.weakmediator.mechanism.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.mechanism.Objective;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.numeric.NumberText;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.privacy.PrivacyBudget;

/**
 * Writes a plan's warnings: what an organiser should know before anyone reports, in plain words.
 *
 * @param stakes the estimate from {@link PlausibleStakes}, in the game's unit
 */
record PlanWarnings(Planner planner, double stakes) {
    private static final double[] EPSILONS = {0.1, 0.2, 0.5, 1, 2, 3, 5, 10};
    private static final double WEAK_EPSILON = 5;
    /**
     * Above this share of the stakes, a bound is loose enough for another mechanism to do better: see docs/choosing.md.
     */
    private static final double LOOSE = 0.1;
    /**
     * Curves are steep when their steepest slope, kept up over the whole range, would give this many times the stakes.
     */
    private static final double STEEP = 2;

    List<String> list() {
        List<String> warnings = new ArrayList<>();
        Problem problem = planner.problem();
        PrivacyBudget privacy = problem.privacy();
        Procedure.Promises promises = planner.procedure().promises();
        if (privacy == null) {
            warnings.add(
                    "This mechanism is not private: a suggestion can reveal what other players reported, and lying can pay.");
        } else if (privacy.epsilon() > WEAK_EPSILON) {
            warnings.add(
                    "An epsilon above 5 protects a report only weakly, and does little to stop lying from paying.");
        }
        Double regret = promises.regretBound();
        warnings.addAll(regret == null ? withoutBound(promises) : aboutBound(regret, promises));
        warnings.addAll(promises.notes());
        SessionGame.of(problem.game()).ifPresent(game -> warnings.addAll(game.warnings()));
        if (problem.tolerance() > 0 && problem.objective() instanceof Objective.None) {
            warnings.add(
                    "There is no objective to spend the tolerance on, so it cannot improve the advice. Leave it out.");
        }
        return warnings;
    }

    private List<String> withoutBound(Procedure.Promises promises) {
        String none =
                "This mechanism has no regret or incentive bound in advance. Judge its advice by the certificate on the billboard.";
        return promises.tooNoisy()
                ? List.of(
                        "Too few seats for this epsilon: privacy noise is a large part of each load, so the advice will be rough."
                                + " More seats or a larger epsilon would help." + exactAlternative(),
                        none)
                : List.of(none);
    }

    private List<String> aboutBound(double regret, Procedure.Promises promises) {
        Problem problem = planner.problem();
        if (stakes == 0) {
            return List.of(
                    "The crowd changes nobody's choice in this game, so each player can choose well without a mediator.");
        }
        if (problem.tolerance() >= stakes) {
            return List.of(
                    "The tolerance is as large as the stakes, so the regret bound promises little. Lower the tolerance.");
        }
        List<String> warnings = new ArrayList<>();
        boolean steep = regret >= stakes && problem.game().lipschitz() > STEEP * stakes;
        if (regret >= stakes && (!steep || promises.tooNoisy() || isInformative(largerCrowd(), epsilon()))) {
            warnings.add(tooFewSeats(regret));
        }
        String better = planner.mechanism().betterForSmallCrowds();
        if (steep) {
            warnings.add(tooSteep(regret));
        } else if (better != null
                && problem.objective() instanceof Objective.None
                && regret > LOOSE * stakes
                && Mechanisms.takes(better, problem)) {
            warnings.add("For a crowd of this size and no objective, " + better + " usually gives lower regret than "
                    + planner.mechanism().id() + ", though it has no bound in advance.");
        }
        return warnings;
    }

    private String tooSteep(double regret) {
        String cause = "Steep curves make the regret bound, " + plain(regret) + ", mean nothing: it allows for their"
                + " steepest slope at every load. The advice depends only on the curves near"
                + " the result, and is usually far better."
                + SessionGame.of(planner.problem().game())
                        .map(SessionGame::steepCurvesRemedy)
                        .map(remedy -> " " + remedy)
                        .orElse("");
        if (!planner.mechanism().isPrivate()) {
            return cause + " Try it with simulate.";
        }
        String condition = conditionFor("tatonnement");
        return cause + " Judge it by the certificate on the billboard."
                + (condition == null ? "" : " On such curves tatonnement usually gives lower regret" + condition + ".");
    }

    private String tooFewSeats(double regret) {
        PrivacyBudget privacy = planner.problem().privacy();
        double epsilon = epsilon();
        int seats = planner.problem().game().seats();
        List<String> remedies = new ArrayList<>();
        LongStream.iterate(nextRound(seats), more -> more <= Problem.MOST_SEATS, PlanWarnings::nextRound)
                .filter(more -> isInformative((int) more, epsilon))
                .findFirst()
                .ifPresent(more -> remedies.add(String.format(Locale.ROOT, "%,d seats at the same stakes", more)));
        Arrays.stream(EPSILONS)
                .filter(larger -> privacy != null && larger > epsilon && isInformative(seats, larger))
                .findFirst()
                .ifPresent(larger -> remedies.add("an epsilon of " + plain(larger)));
        return "Too few seats" + (privacy == null ? "" : " for this epsilon") + ": the regret bound, " + plain(regret)
                + ", is not below the stakes, " + plain(stakes)
                + (stakes < planner.problem().game().stakes() ? " at loads that a crowd might reach" : "")
                + ". The true regret is usually far lower than the bound. "
                + (remedies.isEmpty()
                        ? "Flatter curves would help."
                        : "It would fall below the stakes with " + String.join(", or ", remedies) + ".")
                + (privacy == null ? "" : exactAlternative());
    }

    /** A sentence that names a mechanism with no noise for this game; empty if there is none. */
    private String exactAlternative() {
        String first = Stream.of("bestresponse", "npresl", "summnash")
                .filter(other -> conditionFor(other) != null)
                .findFirst()
                .orElse(null);
        if (first == null) {
            return "";
        }
        boolean npreslKeepsIt =
                !Mechanisms.takes(first, planner.problem()) && Mechanisms.takes("npresl", planner.problem());
        return " If the reports need not be private, " + first + " adds no noise" + conditionFor(first)
                + (npreslKeepsIt ? ", and npresl if you keep it." : ".");
    }

    /**
     * A clause that says what must change for another mechanism to take the problem. It is empty if nothing must, and
     * null if leaving out the objective is not enough.
     */
    private @Nullable String conditionFor(String other) {
        Problem problem = planner.problem();
        if (Mechanisms.takes(other, problem)) {
            return "";
        }
        return Mechanisms.takes(other, problem.withObjective(new Objective.None()))
                ? ", if you leave out the objective"
                : null;
    }

    private double epsilon() {
        PrivacyBudget privacy = planner.problem().privacy();
        return privacy == null ? 1 : privacy.epsilon();
    }

    /** The number of seats in a crowd that an organiser might still gather: ten times this one, up to the limit. */
    private int largerCrowd() {
        return (int) Math.min(Problem.MOST_SEATS, 10L * planner.problem().game().seats());
    }

    private boolean isInformative(int seats, double epsilon) {
        Double bound = planner.regretBoundAt(seats, epsilon);
        return bound != null && bound < stakes;
    }

    /** The first round number above this one, in the series 1, 2, 5, 10, 20, …. */
    private static long nextRound(long number) {
        long power = 1;
        while (10 * power <= number) {
            power *= 10;
        }
        return power * (number < 2 * power ? 2 : number < 5 * power ? 5 : 10);
    }

    private static String plain(double number) {
        return NumberText.plain(number, 3);
    }
}
