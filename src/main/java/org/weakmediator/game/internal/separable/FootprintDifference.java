package org.weakmediator.game.internal.separable;

/**
 * Lists the dimensions in which two actions differ, such as the roads that two routes do not share, so that a
 * comparison can skip the rest. One instance is reused for many pairs of actions, by one thread.
 */
public final class FootprintDifference {

    private Footprint from = Footprint.NOTHING;
    private Footprint to = Footprint.NOTHING;
    private int nextFrom;
    private int nextTo;
    private int dimension;
    private double before;
    private double after;

    /** Begins a switch, from the footprint of the action that she leaves to that of the one that she joins. */
    public void start(Footprint left, Footprint joined) {
        from = left;
        to = joined;
        nextFrom = 0;
        nextTo = 0;
    }

    /** Goes on to the next dimension whose amounts differ. False when there is none. */
    public boolean next() {
        while (nextFrom < from.dimensions().length || nextTo < to.dimensions().length) {
            int left = nextFrom < from.dimensions().length ? from.dimensions()[nextFrom] : Integer.MAX_VALUE;
            int joined = nextTo < to.dimensions().length ? to.dimensions()[nextTo] : Integer.MAX_VALUE;
            dimension = Math.min(left, joined);
            before = left == dimension ? from.amounts()[nextFrom++] : 0;
            after = joined == dimension ? to.amounts()[nextTo++] : 0;
            if (before != after) {
                return true;
            }
        }
        return false;
    }

    public int dimension() {
        return dimension;
    }

    /** What the action that she leaves adds to the current dimension. */
    public double before() {
        return before;
    }

    /** What the action that she joins adds to the current dimension. */
    public double after() {
        return after;
    }
}
