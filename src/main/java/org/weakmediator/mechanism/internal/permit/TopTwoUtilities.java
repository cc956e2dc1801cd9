package org.weakmediator.mechanism.internal.permit;

/**
 * Scratch space for finding a player's best alternative to an option without comparing every pair. It keeps her two
 * highest utilities in each group of actions that share a cost, such as routes that use one road. {@link SharedTerms}
 * forms the groups. Used by one thread.
 */
final class TopTwoUtilities {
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
