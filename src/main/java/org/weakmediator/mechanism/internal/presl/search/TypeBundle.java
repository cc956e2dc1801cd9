package org.weakmediator.mechanism.internal.presl.search;

import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.internal.permit.PermittedOptions;
import org.weakmediator.mechanism.internal.permit.RangeMarker;
import org.weakmediator.mechanism.internal.presl.program.PlayerGroups;

/**
 * Types with the same options and shares, and no traits, whose values differ only by a little once the first is taken
 * from each. Adding a constant to a player's values changes no choice, so one look at the range of their differences
 * bounds what each of them is permitted.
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
    /** Looks at bundles over one box. Used by one thread. */
    static final class Viewer {
        private final RangeMarker marker;
        private final PermittedOptions permitted = new PermittedOptions(TypeBundles.MOST_OPTIONS);

        Viewer(RangeMarker marker) {
            this.marker = marker;
        }

        /** Whether all its members have one permitted set, all over the box. The methods below must follow this. */
        boolean isSettled(TypeBundle bundle) {
            return marker.mark(bundle.example, bundle.least, bundle.side, bundle.largestValue, permitted);
        }

        /** Whether its own spread is most of the doubt, so that its members are worth asking. */
        boolean isBlurred(TypeBundle bundle) {
            return !(bundle.side < 2 * marker.doubt(bundle.example, permitted));
        }

        /** Adds its seats, with every option that one of them may be permitted. */
        void addTo(PlayerGroups groups, TypeBundle bundle) {
            groups.add(bundle.sharesStart, permitted.firstWord(), null, bundle.seats);
        }
    }
}
