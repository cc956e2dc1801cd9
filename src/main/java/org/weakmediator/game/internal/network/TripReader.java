package org.weakmediator.game.internal.network;

import java.util.List;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.Range;
import org.weakmediator.game.json.Json;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Reads a type in a network: her origin, her destination and her weight. It refuses a trip that has no route. No error
 * repeats a place.
 */
final class TripReader implements DescribedGame.TraitReader {
    static final String ORIGIN = "origin";
    static final String DESTINATION = "destination";
    static final String WEIGHT = "weight";
    private static final List<String> FIELDS = List.of(ORIGIN, DESTINATION, WEIGHT);
    private static final int MISSING = -1;

    private final Zones zones;
    private final Range weights;
    private int origin;
    private int destination;
    private double weight;

    TripReader(Zones zones, Range weights) {
        this.zones = zones;
        this.weights = weights;
    }

    @Override
    public List<String> fields() {
        return FIELDS;
    }

    @Override
    public void reset() {
        origin = MISSING;
        destination = MISSING;
        weight = 1;
    }

    @Override
    public void read(String field, JsonParser parser, String path) {
        switch (field) {
            case ORIGIN -> origin = zone(field, parser, path);
            case DESTINATION -> destination = zone(field, parser, path);
            default -> {
                weight = Json.numberOrNaN(parser);
                if (Double.isNaN(weight)) {
                    throw Json.notANumber(Json.path(path, field));
                }
            }
        }
    }

    @Override
    public double[] finish(String path) {
        if (origin == MISSING || destination == MISSING) {
            throw InvalidInputException.invalid(
                    Json.path(path, origin == MISSING ? ORIGIN : DESTINATION), "is required; give the name of a zone");
        }
        if (!zones.hasTrip(origin, destination)) {
            throw InvalidInputException.invalid(
                    Json.path(path, DESTINATION),
                    origin == destination
                            ? "must not be the origin; opt out if you stay where you are"
                            : "has no route from the origin in this network");
        }
        if (!weights.contains(weight)) {
            throw InvalidInputException.outsideLimits(
                    Json.path(path, WEIGHT),
                    "must lie within limits.weight, " + weights
                            + (weights.contains(1) ? "" : "; it is 1 when left out"));
        }
        return weight == 1 ? new double[] {origin, destination} : new double[] {origin, destination, weight};
    }

    private int zone(String field, JsonParser parser, String path) {
        if (parser.currentToken() != JsonToken.VALUE_STRING) {
            throw InvalidInputException.invalid(
                    Json.path(path, field), "must be a string: the name of a zone, in quotes");
        }
        int zone = zones.names().indexOf(parser.getString());
        if (zone < 0) {
            throw InvalidInputException.invalid(Json.path(path, field), "is not a zone of this network");
        }
        return zone;
    }
}
