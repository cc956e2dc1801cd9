package org.weakmediator.mechanism.internal.permit;

import org.weakmediator.game.Game;
import org.weakmediator.game.internal.separable.SeparableGame;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.internal.advice.SignalReader;

/**
 * The numbers that say how far from her best a player's permitted action may be. A signal publishes them, so that she
 * can rebuild the {@link PermitRule}.
 *
 * @param tolerance ζ, the regret that the organiser accepts, in the game's unit
 * @param step h, the distance between grid points, on the [0, 1] scale
 * @param slack ξ = ζ + L(γ + h), in the game's unit: no permitted action is further than this below her best at the
 *     grid point
 */
public record Allowance(double tolerance, double step, double slack) {
    /** The version of the signals that hold the slack alone, with no tolerance or step. */
    private static final int SLACK_ONLY_VERSION = 1;

    public static Allowance of(double tolerance, double step, double lipschitz, double gamma) {
        return new Allowance(tolerance, step, tolerance + lipschitz * (gamma + step));
    }

    /** The rule that a published signal stands for. */
    public static PermitRule read(Field signal, Game game) {
        double slack = Math.max(0, SignalReader.number(signal.get("slack")));
        if (SignalReader.version(signal) == SLACK_ONLY_VERSION) {
            return SlackRule.keepingOffsets(game, slack);
        }
        return new Allowance(
                        Math.max(0, SignalReader.number(signal.get("tolerance"))),
                        Math.max(0, SignalReader.number(signal.get("step"))),
                        slack)
                .rule(game);
    }

    public PermitRule rule(Game game) {
        return game instanceof SeparableGame separable
                ? new LocalRule(separable, tolerance, step)
                : SlackRule.of(game, slack);
    }
}
