package org.weakmediator.mechanism;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.privacy.PrivacyBudget;

/**
 * Everything public that a mechanism is asked to solve. Start with {@link #of}, and change it with the {@code with}
 * methods, which check their result as the constructor does.
 *
 * @param game the public rules
 * @param privacy the total budget; null for a mechanism that is not private
 * @param beta β: the chance that a stated bound fails
 * @param tolerance ζ: the regret that may be accepted in return for a better objective, in the game's unit
 * @param objective what to prefer among equilibria
 * @param absent the type that an opted-out or empty seat is assumed to play; null when it adds nothing
 */
public record Problem(
        Game game,
        @Nullable PrivacyBudget privacy,
        double beta,
        double tolerance,
        Objective objective,
        @Nullable PlayerType absent) {
    /** The failure chance β unless another is given, so that bounds hold with 99% confidence. */
    public static final double DEFAULT_BETA = 0.01;
    /** The smallest failure chance β that a problem may have. */
    public static final double SMALLEST_BETA = 1e-12;

    /** The most seats that a problem's game may have. The limit keeps fixed-point sums over all seats exact. */
    public static final int MOST_SEATS = 100_000_000;

    /**
     * Checks that the parts are in range and fit the game.
     *
     * @throws UnsupportedProblemException for a game with more than {@link #MOST_SEATS}
     * @throws IllegalArgumentException if β is below {@link #SMALLEST_BETA} or not below 1, the tolerance is negative
     *     or not finite, or a loss does not have one number for each action
     * @throws InvalidInputException for the objective of reported values in a game with no limit on values
     */
    public Problem {
        if (game.seats() > MOST_SEATS) {
            throw new UnsupportedProblemException("seats must be at most " + MOST_SEATS + ".");
        }
        if (!(beta >= SMALLEST_BETA && beta < 1)) {
            throw new IllegalArgumentException("beta must be at least 1e-12 and below 1.");
        }
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException("tolerance must be finite and at least 0.");
        }
        if (objective instanceof Objective.Loss loss
                && loss.byAction().length != game.actions().size()) {
            throw new IllegalArgumentException("A loss needs one number for each action.");
        }
        if (objective instanceof Objective.ReportedValues && game.valueRange() == null) {
            throw InvalidInputException.invalid(
                    "objective.reportedValues", "needs game.limits.value, which bounds one seat's share");
        }
    }

    /** A problem with no budget, no objective, no absent type, a tolerance of 0 and the default β. */
    public static Problem of(Game game) {
        return new Problem(game, null, DEFAULT_BETA, 0, new Objective.None(), null);
    }

    /** A copy with another privacy budget, or with none for null. */
    public Problem withPrivacy(@Nullable PrivacyBudget other) {
        return new Problem(game, other, beta, tolerance, objective, absent);
    }

    /** A copy with another failure chance β, from {@link #SMALLEST_BETA} to below 1. */
    public Problem withBeta(double other) {
        return new Problem(game, privacy, other, tolerance, objective, absent);
    }

    /** A copy with another tolerance, in the game's unit: finite, and at least 0. */
    public Problem withTolerance(double other) {
        return new Problem(game, privacy, beta, other, objective, absent);
    }

    /** A copy with another objective. */
    public Problem withObjective(Objective other) {
        return new Problem(game, privacy, beta, tolerance, other, absent);
    }

    /** A copy in which opted-out and empty seats play this type, or add nothing for null. */
    public Problem withAbsent(@Nullable PlayerType other) {
        return new Problem(game, privacy, beta, tolerance, objective, other);
    }
}
