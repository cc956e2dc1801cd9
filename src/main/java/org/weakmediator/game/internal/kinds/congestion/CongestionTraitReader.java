package org.weakmediator.game.internal.kinds.congestion;

import java.util.List;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.Range;
import org.weakmediator.game.json.Json;
import tools.jackson.core.JsonParser;

/** Reads a type's weight and sensitivity in a congestion game, and holds them to its limits. Each defaults to 1. */
final class CongestionTraitReader implements DescribedGame.TraitReader {
    static final List<String> FIELDS = List.of("weight", "sensitivity");
    /** The traits of a type whose weight and sensitivity are both 1: none are stored. */
    private static final double[] DEFAULTS = {};

    private final Range[] limits;
    private final double[] traits = new double[2];

    CongestionTraitReader(Range weight, Range sensitivity) {
        limits = new Range[] {weight, sensitivity};
    }

    @Override
    public List<String> fields() {
        return FIELDS;
    }

    @Override
    public void reset() {
        traits[0] = 1;
        traits[1] = 1;
    }

    @Override
    public void read(String field, JsonParser parser, String path) {
        double number = Json.numberOrNaN(parser);
        if (Double.isNaN(number)) {
            throw Json.notANumber(Json.path(path, field));
        }
        traits[FIELDS.indexOf(field)] = number;
    }

    @Override
    public double[] finish(String path) {
        for (int i = 0; i < traits.length; i++) {
            if (!limits[i].contains(traits[i])) {
                throw InvalidInputException.outsideLimits(
                        Json.path(path, FIELDS.get(i)),
                        "must lie within limits." + FIELDS.get(i) + ", " + limits[i]
                                + (limits[i].contains(1) ? "" : "; it is 1 when left out"));
            }
        }
        return traits[0] == 1 && traits[1] == 1 ? DEFAULTS : traits;
    }
}
