package org.weakmediator.format.roads.gmns;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Tells the links of {@code link.csv} that cars may use from railways, footways and the like. */
final class CarAccess {
    private static final Pattern OTHER_USE = Pattern.compile(
            "w|b|walk(ing)?|ped(estrians?)?|foot|bike|bicycle|cycle|bus|transit|rail(way)?|train|tram|metro|aeroway|ferry|truck|none");
    private static final Pattern OTHER_FACILITY = Pattern.compile(
            ".*(rail|tram|subway|funicular|aeroway|runway|taxiway|foot|walk|pedestrian|steps|cycle|bike|bridle|busway).*|(shared.use.)?path");

    private CarAccess() {}

    /**
     * Whether cars may use a link. A use that is not known to be something else counts as cars, since a network may
     * define its own. Where the uses are empty or "all", the facility type decides.
     *
     * @param uses its {@code allowed_uses}, in lower case
     * @param type its facility type, in lower case
     */
    static boolean allows(String uses, String type) {
        if (uses.isEmpty() || uses.equals("all")) {
            return !OTHER_FACILITY.matcher(type).matches();
        }
        return Arrays.stream(uses.split("[^\\p{L}\\d]+"))
                .anyMatch(use -> !use.isEmpty() && !OTHER_USE.matcher(use).matches());
    }
}
