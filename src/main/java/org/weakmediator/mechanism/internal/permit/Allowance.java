package org.weakmediator.mechanism.internal.permit;

import org.weakmediator.game.Game;
import org.weakmediator.game.internal.separable.SeparableGame;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.internal.advice.SignalReader;

/**
 * How far from her best a permitted action may be. A signal publishes it, so that a player can rebuild the rule.
 *
 * @param tolerance ζ, in the game's unit
 * @param step the grid's step h, on the [0, 1] scale
 * @param slack ξ = ζ + L(γ + h): no permitted action is further than this below her best at the grid point
 */
public record Allowance(double tolerance, double step, double slack) {
    /** The signals of the first release hold the slack alone. */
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
