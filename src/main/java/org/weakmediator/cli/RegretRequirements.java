package org.weakmediator.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.privacy.PrivacyBudget;

/**
 * What a session needs in order to promise a wanted regret bound: enough seats at its own ε, or enough ε with its own
 * seats.
 *
 * @param regret the wanted bound, in the game's unit
 * @param seats the fewest seats that are enough, rounded up; null when no crowd is large enough
 * @param epsilon the least ε that is enough, rounded up; null when no budget that a server takes by default is enough,
 *     or the mechanism has none
 */
record RegretRequirements(
        double regret, @Nullable Integer seats, @Nullable Double epsilon) {
    static final double LARGEST_EPSILON = 10;
    private static final double SMALLEST_EPSILON = 0.001;
    private static final MathContext ROUNDED_UP = new MathContext(2, RoundingMode.CEILING);

    static RegretRequirements of(Mediator mediator, double regret) {
        int seats = mediator.problem().game().seats();
        PrivacyBudget privacy = mediator.problem().privacy();
        double epsilon = privacy == null ? 1 : privacy.epsilon();
        Double fewest = least(1, Problem.MOST_SEATS, n -> meets(mediator, (int) Math.ceil(n), epsilon, regret));
        return new RegretRequirements(
                regret,
                fewest == null ? null : (int) Math.ceil(fewest),
                privacy == null
                        ? null
                        : least(SMALLEST_EPSILON, LARGEST_EPSILON, e -> meets(mediator, seats, e, regret)));
    }

    boolean reachable() {
        return seats != null || epsilon != null;
    }

    private static boolean meets(Mediator mediator, int seats, double epsilon, double regret) {
        Double bound = mediator.regretBoundAt(seats, epsilon);
        return bound != null && bound <= regret;
    }

    /**
     * The least number of two significant digits that is enough, or null if even {@code highest} is not. Mechanisms'
     * grids make the bound fall in steps, so the rounded answer is checked.
     */
    private static @Nullable Double least(double lowest, double highest, DoublePredicate enough) {
        if (!enough.test(highest)) {
            return null;
        }
        double low = lowest;
        double high = enough.test(lowest) ? lowest : highest;
        while (high > low * 1.002) {
            double middle = Math.sqrt(low * high);
            if (enough.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        double answer = BigDecimal.valueOf(low).round(ROUNDED_UP).doubleValue();
        while (answer < highest && !enough.test(answer)) {
            answer = BigDecimal.valueOf(answer * 1.001).round(ROUNDED_UP).doubleValue();
        }
        return Math.min(answer, highest);
    }
}
