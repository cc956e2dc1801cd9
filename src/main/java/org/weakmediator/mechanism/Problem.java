package org.weakmediator.mechanism;

import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.privacy.PrivacyBudget;

/**
 * Everything public that a mechanism is asked to solve.
 *
 * @param privacy the total budget; null for a mechanism that is not private
 * @param beta the chance that a stated bound fails
 * @param tolerance ζ: the regret that may be spent on a better objective
 * @param absent the type that a ⊥ or empty seat plays; null when it adds nothing
 */
public record Problem(
        Game game,
        @Nullable PrivacyBudget privacy,
        double beta,
        double tolerance,
        Objective objective,
        @Nullable PlayerType absent) {
    public static final double DEFAULT_BETA = 0.01;
    public static final double SMALLEST_BETA = 1e-12;

    /** Keeps fixed-point sums over all seats exact. */
    public static final int MOST_SEATS = 100_000_000;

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

    /** A problem with no budget, no objective and the default β. */
    public static Problem of(Game game) {
        return new Problem(game, null, DEFAULT_BETA, 0, new Objective.None(), null);
    }

    public Problem withPrivacy(@Nullable PrivacyBudget other) {
        return new Problem(game, other, beta, tolerance, objective, absent);
    }

    public Problem withBeta(double other) {
        return new Problem(game, privacy, other, tolerance, objective, absent);
    }

    public Problem withTolerance(double other) {
        return new Problem(game, privacy, beta, other, objective, absent);
    }

    public Problem withObjective(Objective other) {
        return new Problem(game, privacy, beta, tolerance, other, absent);
    }

    public Problem withAbsent(@Nullable PlayerType other) {
        return new Problem(game, privacy, beta, tolerance, objective, other);
    }
}
