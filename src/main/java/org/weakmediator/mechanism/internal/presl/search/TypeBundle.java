package org.weakmediator.mechanism.internal.presl.search;

import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.internal.permit.BundlePermitFinder;
import org.weakmediator.mechanism.internal.permit.PermittedOptions;
import org.weakmediator.mechanism.internal.presl.program.PlayerGroups;

/**
 * A set of players with nearly the same preferences, whom PRESL's search checks together to save time.
 *
 * <p>Their types have the same options and no traits, and each option adds the same to the aggregator and the loss for
 * all of them. Adding a constant to a player's values changes no choice, so each value is measured from that of her
 * first option. Those differences lie in a small range, and one look at the range bounds what each member is permitted.
 *
 * @param example a type with their options
 * @param least for each option, the low end of its value less the first option's
 * @param side how far above that the differences reach
 * @param largestValue bounds the size of the members' values
 * @param first where its members start in the list that {@link TypeBundles} keeps
 */
record TypeBundle(
        PlayerType example,
        int sharesStart,
        double[] least,
        double side,
        double largestValue,
        int seats,
        int first,
        int typeCount) {
    /** Applies the rule for permitted actions to bundles, over one cell of the grid. Used by one thread. */
    static final class Viewer {
        private final BundlePermitFinder marker;
        private final PermittedOptions permitted = new PermittedOptions(TypeBundles.MOST_OPTIONS);

        Viewer(BundlePermitFinder marker) {
            this.marker = marker;
        }

        /**
         * Whether all its members have one permitted set, all over the cell. Call this on a bundle before the methods
         * below, which read the options that it marks.
         */
        boolean isSettled(TypeBundle bundle) {
            return marker.mark(bundle.example, bundle.least, bundle.side, bundle.largestValue, permitted);
        }

        /**
         * Whether the bundle should be opened and its members looked at one by one. That is when their own differences
         * leave more doubt about their sets than the size of the cell does.
         */
        boolean isBlurred(TypeBundle bundle) {
            return !(bundle.side < 2 * marker.doubt(bundle.example, permitted));
        }

        /** Adds the bundle's seats to the groups, with every option that any of its members may be permitted. */
        void addTo(PlayerGroups groups, TypeBundle bundle) {
            groups.add(bundle.sharesStart, permitted.firstWord(), null, bundle.seats);
        }
    }
}
