package org.weakmediator.mechanism.internal.steering;

import org.weakmediator.game.internal.curve.Wall;

/**
 * Finds the toll that keeps one load at its aim in tâtonnement. It sees only the smoothed noisy load. Used by one
 * thread.
 *
 * <p>The toll is a {@link Wall} added to the resource's cost, which the usual price step then climbs. After each round
 * the wall is rebuilt to pass through the aim at the toll so far, with a slope in proportion to that toll: the method
 * of multipliers. A fixed wall would have to be steep enough for the highest toll that could be needed, and would shake
 * the prices wherever a low one will do.
 *
 * <p>Past the <em>ceiling</em>, at which anyone who can leave has left, the wall stays where it is. The load then rises
 * over its aim, and the toll with it. So a crowd that does not fit is spread over the resources in proportion to their
 * margins.
 */
public final class CapacityToll {

    /** The toll doubles over this share of the margin. */
    private static final double RAMP = 0.5;

    /** A wall is at least as steep as for a toll of this many units of score. */
    private static final double LEAST_SCORE = 10;

    /** The ceiling comes down only once it is this many times too high, so that noise does not wear the toll away. */
    private static final double SLACK = 4;

    private static final double NEGLIGIBLE_SCORE = 0.01;

    /** The weight of the newest round in the moving mean of the heard load. */
    private static final double WEIGHT = 0.2;

    private double ceiling;
    private double aim;
    private double ramp;
    private Wall wall;

    /** The toll that players face, which follows the wall's as a price follows its cost. */
    private double charged;

    /** A toll below this counts as none, since what is left of one that has gone only fades. */
    private double negligible;

    // The wall's toll at the smoothed load, in the last two rounds.
    private double last;
    private double beforeLast;

    private double meanLoad;

    /** Whether the heard load is clearly under its aim. */
    private boolean underAim;

    /** @param ceiling in the unit of a price; above 0 */
    public CapacityToll(double aim, double margin, double ceiling) {
        this.ceiling = ceiling;
        this.aim = aim;
        ramp = RAMP * margin;
        wall = new Wall(aim, ceiling / ramp);
    }

    double ceiling() {
        return ceiling;
    }

    public Wall wall() {
        return wall;
    }

    /** The part of the resource's price that is this toll. */
    public double charged() {
        return charged < negligible ? 0 : charged;
    }

    /**
     * The toll that players face if it still moves players, and otherwise 0. It does below the ceiling, and wherever it
     * has brought the load under its aim.
     */
    public double answered() {
        return last < ceiling || underAim ? charged() : 0;
    }

    /**
     * Takes in the toll at which anyone who can leave would do so at the present loads. It takes effect at the next
     * {@link #follow}.
     */
    public void setCeiling(double enough) {
        if (enough > ceiling) {
            ceiling = enough;
        } else if (ceiling > SLACK * enough) {
            last = Math.min(last, Math.max(enough, last * (enough / ceiling)));
            ceiling = enough;
        }
    }

    /** Takes effect at the next {@link #follow}. */
    public void aimAt(double load, double margin) {
        aim = load;
        ramp = RAMP * margin;
    }

    /** Takes in the round's noisy load, the deviation of its noise, and the new smoothed load. */
    public void hear(double heard, double sigma, double load) {
        meanLoad += WEIGHT * (heard - meanLoad);
        underAim = meanLoad < aim - ramp - 1.5 * sigma;
        beforeLast = last;
        last = wall.at(load);
    }

    /** Moves the toll that players face by the same share as the price that it is part of. */
    public void move(double share) {
        charged += share * (2 * last - beforeLast - charged);
    }

    /**
     * Rebuilds the wall, and returns the smoothed load at which the new one has the toll that the old one had.
     *
     * @param sharpness H, times the amount in which the resource is used
     */
    public double follow(double load, double sharpness) {
        negligible = NEGLIGIBLE_SCORE / sharpness;
        double held = Math.min(last, ceiling);
        double slope = Math.min(ceiling, Math.max(held, LEAST_SCORE / sharpness)) / ramp;
        wall = new Wall(aim - held / slope, slope);
        return last > 0 ? aim + (last - held) / slope : Math.min(load, aim);
    }

    public double aim() {
        return aim;
    }
}
