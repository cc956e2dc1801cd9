package org.weakmediator.game.internal.separable;

import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.game.internal.Box;

/**
 * One part of the crowd's effect on an action, such as the cost of one road on a route. It is a factor times a curve of
 * one coordinate of the aggregator.
 *
 * <p>Where two actions have equal terms, a player who switches between them neither moves that coordinate nor changes
 * what it gives her. So the term cancels from their comparison, however steep its curve.
 *
 * @param influence what the action adds to the coordinate. It is only compared, so it may be any object that is equal
 *     to another exactly when the two additions are.
 */
public record Term(int coordinate, double factor, Curve curve, Object influence) {
    /** A range that holds the term's value at every point of the box, rounding included. */
    public Range valuesOver(Box box) {
        return curve.valuesOver(box.along(coordinate)).times(factor);
    }
}
