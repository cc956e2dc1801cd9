package org.weakmediator.game.internal.separable;

/** Walks the dimensions that a switch from one action to another changes. One is reused for many switches, by one thread. */
public final class FootprintDifference {

    private Footprint from = Footprint.NOTHING;
    private Footprint to = Footprint.NOTHING;
    private int nextFrom;
    private int nextTo;
    private int dimension;
    private double before;
    private double after;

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

    /** The amount of the action that she leaves. */
    public double before() {
        return before;
    }

    public double after() {
        return after;
    }
}
