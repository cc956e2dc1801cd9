package org.weakmediator.mechanism.internal.permit;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.Box;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.game.internal.separable.PreferenceDrift;
import org.weakmediator.game.internal.separable.SeparableGame;
import org.weakmediator.game.internal.separable.TermTable;

/**
 * Decides which actions are permitted at a grid point in the built-in games, by reading the game's curves near that
 * point. So a curve that is steep only elsewhere does not make a poor action look good enough.
 *
 * <p>An action is permitted unless another, its <em>rival</em>, beats it by more than the tolerance. With a grid step
 * of h, the action is taken at its best within h/2 of the point, where the aggregator of any profile that belongs to
 * the point lies. The rival is taken at its worst within h/2 + γ, since switching moves the aggregator by up to the
 * largeness γ. Terms that the two share cancel. docs/mechanisms/presl.md has the proofs.
 */
public final class LocalRule implements PermitRule {
    /**
     * A factor that widens h/2 a little. It keeps an aggregator that lies exactly between two grid points within reach
     * of both, however they round.
     */
    private static final double OVERLAP = 1 + 1e-9;

    private final SeparableGame game;
    private final Scale scale;
    private final double tolerance;
    private final double reach;
    private final BitSet moving = new BitSet();
    private final SharedTerms shared;

    LocalRule(SeparableGame game, double tolerance, double step) {
        this.game = game;
        this.tolerance = tolerance;
        scale = new Scale(game);
        reach = OVERLAP * step / 2;
        for (int axis = 0; axis < scale.axes(); axis++) {
            moving.set(scale.coordinateOf(axis));
        }
        shared = new SharedTerms(game.terms(), moving::get);
    }

    @Override
    public Marker at(double[] point) {
        return new View(boxes(null, point, point));
    }

    @Override
    public View over(double[] low, double[] high) {
        return new View(boxes(new Box(low, high), low, high));
    }

    @Override
    public double regretBound(double[] point, Box truth) {
        ActionComparisons.Boxes boxes = boxes(null, point, point);
        // Each side of a comparison is rounded outwards by up to this many times the error of a plain sum.
        double outwards = (point.length + 12) / 2.0;
        double rounding = outwards
                * game.sensitivityRange().high()
                * PreferenceDrift.rounding(
                        game.terms(),
                        game.terms().map(term -> term.valuesOver(boxes.rival()).magnitude()));
        return tolerance + rounding + PreferenceDrift.between(game, boxes.own(), boxes.rival(), truth);
    }

    private ActionComparisons.Boxes boxes(@Nullable Box points, double[] low, double[] high) {
        return new ActionComparisons.Boxes(
                points, scale.around(low, high, reach), scale.around(low, high, reach + scale.gamma()));
    }

    /** The rule over one cell of the grid. */
    public final class View implements Marker {
        private final ActionComparisons.Boxes boxes;
        private final ActionComparisons common;

        private View(ActionComparisons.Boxes boxes) {
            this.boxes = boxes;
            common = new ActionComparisons(shared, false, boxes, tolerance);
        }

        @Override
        public boolean mark(PlayerType type, PermittedOptions permitted) {
            TermTable own = game.ownTerms(type);
            ActionComparisons comparisons = own == null
                    ? common
                    : new ActionComparisons(new SharedTerms(own, moving::get), true, boxes, tolerance);
            comparisons.readWorths(game, type.withoutOffset(), permitted);
            return comparisons.mark(type, game.sensitivity(type), false, permitted);
        }

        /** Makes a marker that applies this view to many similar players at once, for one thread. */
        public BundlePermitFinder bundleFinder() {
            return new BundlePermitFinder(common, common.sizes(boxes.rival()), tolerance);
        }
    }
}
