package org.weakmediator.mechanism.internal.permit;

/**
 * Keeps the two highest utilities among one player's options in each {@link SharedTerms} group, so that any option's
 * best rival can be looked up. Used by one thread.
 */
final class GroupLeaders {
    private double[] first = new double[0];
    private double[] second = new double[0];
    private int[] firstOption = new int[0];

    void makeRoom(int groups) {
        if (first.length < groups) {
            first = new double[groups];
            second = new double[groups];
            firstOption = new int[groups];
        }
    }

    void clear(int group) {
        first[group] = Double.NEGATIVE_INFINITY;
        second[group] = Double.NEGATIVE_INFINITY;
    }

    void enter(int group, int option, double utility) {
        if (utility > first[group]) {
            second[group] = first[group];
            first[group] = utility;
            firstOption[group] = option;
        } else if (utility > second[group]) {
            second[group] = utility;
        }
    }

    /** The highest utility in the group of any option but this one. */
    double bestRival(int group, int option) {
        return firstOption[group] == option ? second[group] : first[group];
    }
}
