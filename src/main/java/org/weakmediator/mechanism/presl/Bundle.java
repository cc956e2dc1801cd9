package org.weakmediator.mechanism.presl;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Permitted;

/**
 * Kinds with the same options and shares, whose values differ only by a little once the first is taken from each.
 *
 * <p>A type with no traits has the utility value + a term that all such types share, and adding a constant to her values
 * changes no choice. So the members' utilities are bounded by a valueless type's, plus the range of their differences.
 *
 * @param least for each option, the low end of its value less the first option's
 * @param side how far above that the differences reach
 * @param largestValue bounds the size of the members' values
 * @param first where its members start in the list that {@link Bundles} keeps
 */
record Bundle(
        PlayerType valueless,
        int sharesStart,
        double[] least,
        double side,
        double largestValue,
        int seats,
        int first,
        int kinds) {
    /** Far above the few roundings by which a member's own comparisons can differ from her bundle's. */
    private static final double ROUNDING = 1e-12;

    private void widen(double[] lowest, double[] highest, double slack) {
        for (int option = 0; option < least.length; option++) {
            double margin = ROUNDING * (largestValue + slack + Math.abs(lowest[option]) + Math.abs(highest[option]));
            lowest[option] += least[option] - margin;
            highest[option] += least[option] + (option == 0 ? 0 : side) + margin;
        }
    }

    /** Looks at bundles over one box. Used by one thread. */
    static final class Viewer implements Game.PayoffBounds {
        private final Game.PayoffBounds box;
        private final double slack;
        private final Permitted permitted;
        private @Nullable Bundle viewed;
        private boolean blurred;

        Viewer(Game.PayoffBounds box, double slack) {
            this.box = box;
            this.slack = slack;
            this.permitted = new Permitted(slack, Bundles.MOST_OPTIONS);
        }

        /** Whether all its members have one permitted set, all over the box. */
        boolean isSettled(Bundle bundle) {
            viewed = bundle;
            return permitted.over(this, bundle.valueless);
        }

        /** Whether the last bundle's own spread is most of the doubt, so that its members are worth asking. */
        boolean isBlurred() {
            return blurred;
        }

        /** Adds the last bundle's seats, with every option that one of them may be permitted. */
        void addTo(Groups groups) {
            Bundle bundle = Objects.requireNonNull(viewed);
            groups.add(bundle.sharesStart, permitted.firstWord(), null, bundle.seats);
        }

        @Override
        public void fill(PlayerType type, double[] lowest, double[] highest) {
            box.fill(type, lowest, highest);
            double forOne = widest(lowest, highest, type.options());
            Objects.requireNonNull(viewed).widen(lowest, highest, slack);
            blurred = !(widest(lowest, highest, type.options()) < 3 * forOne);
        }

        private static double widest(double[] lowest, double[] highest, int options) {
            double widest = 0;
            for (int option = 0; option < options; option++) {
                widest = Math.max(widest, highest[option] - lowest[option]);
            }
            return widest;
        }
    }
}
