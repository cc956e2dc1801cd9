package org.weakmediator.mechanism;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.mechanism.presl.Presl;
import org.weakmediator.mechanism.tatonnement.Tatonnement;
import org.weakmediator.privacy.PrivacyBudget;

/** What an organiser should know about a plan, in plain words. */
record Warnings(Planner planner) {
    private static final double[] EPSILONS = {0.1, 0.2, 0.5, 1, 2, 3, 5, 10};
    private static final double WEAK_EPSILON = 5;

    /** Above this share of the stakes, PRESL's crowd is small enough for tâtonnement to do better: see docs/choosing.md. */
    private static final double LOOSE = 0.1;

    List<String> list() {
        List<String> warnings = new ArrayList<>();
        Problem problem = planner.problem();
        PrivacyBudget privacy = problem.privacy();
        Double regret = planner.procedure().promises().regretBound();
        double stakes = problem.game().stakes();
        if (privacy == null) {
            warnings.add(
                    "This mechanism is not private: a suggestion can reveal what other players reported, and lying can pay.");
        } else if (privacy.epsilon() > WEAK_EPSILON) {
            warnings.add(
                    "An epsilon above 5 protects a report only weakly, and does little to stop lying from paying.");
        }
        if (regret == null) {
            warnings.add(
                    "This mechanism has no regret or incentive bound in advance. Judge its advice by the certificate on the billboard.");
        } else if (stakes == 0) {
            warnings.add(
                    "The crowd changes nobody's utility in this game, so each player can choose well without a mediator.");
        } else if (problem.tolerance() >= stakes) {
            warnings.add(
                    "The tolerance is as large as the stakes, so the regret bound promises little. Lower the tolerance.");
        } else if (regret >= stakes) {
            warnings.add(tooFewSeats(regret, stakes, privacy));
        }
        if (problem.tolerance() > 0 && problem.objective() instanceof Objective.None) {
            warnings.add(
                    "There is no objective to spend the tolerance on, so it cannot improve the advice. Leave it out.");
        }
        if (planner.mechanism() instanceof Presl
                && regret != null
                && regret > LOOSE * stakes
                && new Tatonnement().objection(problem) == null) {
            warnings.add(
                    "For a crowd of this size and no objective, tatonnement usually gives lower regret than presl, though it has no bound in advance.");
        }
        return warnings;
    }

    private String tooFewSeats(double regret, double stakes, @Nullable PrivacyBudget privacy) {
        double epsilon = privacy == null ? 1 : privacy.epsilon();
        int seats = planner.problem().game().seats();
        List<String> remedies = new ArrayList<>();
        LongStream.iterate(nextRound(seats), more -> more <= Problem.MOST_SEATS, Warnings::nextRound)
                .filter(more -> isInformative((int) more, epsilon))
                .findFirst()
                .ifPresent(more -> remedies.add(String.format(Locale.ROOT, "%,d seats at the same stakes", more)));
        Arrays.stream(EPSILONS)
                .filter(larger -> privacy != null && larger > epsilon && isInformative(seats, larger))
                .findFirst()
                .ifPresent(larger -> remedies.add("an epsilon of " + plain(larger)));
        return "Too few seats" + (privacy == null ? "" : " for this epsilon") + ": the regret bound, " + plain(regret)
                + ", is not below the stakes, " + plain(stakes)
                + ". The true regret is usually far lower than the bound. "
                + (remedies.isEmpty()
                        ? "Flatter curves would help."
                        : "It would fall below the stakes with " + String.join(", or ", remedies) + ".");
    }

    private boolean isInformative(int seats, double epsilon) {
        Double bound = planner.regretBoundAt(seats, epsilon);
        return bound != null && bound < planner.problem().game().stakes();
    }

    /** The next of 1, 2, 5, 10, 20, …. */
    private static long nextRound(long number) {
        long power = 1;
        while (10 * power <= number) {
            power *= 10;
        }
        return power * (number < 2 * power ? 2 : number < 5 * power ? 5 : 10);
    }

    private static String plain(double number) {
        return new BigDecimal(number)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
