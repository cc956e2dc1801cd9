package org.weakmediator.mechanism.internal.summnash;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.internal.ActionProfile;
import org.weakmediator.game.json.Field;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.advice.ActionCertifier;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.spi.Certifier;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import tools.jackson.databind.JsonNode;

/**
 * The code that {@code psummnash} and {@code pselect} share, as the base of {@link PSummNashProcedure} and
 * {@link PSelectProcedure}. Both make a private search over the grid and then another along a {@link SmoothWalk}, and
 * they split the privacy budget in the same way between those two and the certificate.
 */
abstract class PrivateWalkProcedure implements Procedure.Private<ActionProfile> {
    final Problem problem;
    final Game game;
    final SearchCalibration searches;

    PrivateWalkProcedure(Problem problem) {
        this.problem = problem;
        game = problem.game();
        searches = SearchCalibration.of(problem, game.seats(), Objects.requireNonNull(problem.privacy()));
    }

    /** The regret bound, in the game's unit, that searches of this accuracy give. */
    abstract double regretBound(SearchCalibration chosen);

    @Override
    public final Double regretBoundAt(int seats, @Nullable PrivacyBudget privacy) {
        return regretBound(SearchCalibration.of(problem, seats, Objects.requireNonNull(privacy)));
    }

    @Override
    public final List<Stage> stages() {
        return searches.stages();
    }

    @Override
    public final Certifier<ActionProfile> certifier(JsonNode signal) {
        return new ActionCertifier(problem, stages());
    }

    final LineGrid newGrid() {
        return new LineGrid(game, new FixedPointAggregator(game), searches.steps());
    }

    /** The step of the walk at which a published signal stops. */
    final int readStop(Field signal) {
        return (int) signal.get("stop").wholeNumber(0, game.seats());
    }
}
