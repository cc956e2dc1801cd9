package org.weakmediator.extension;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.Names;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.json.Json;
import org.weakmediator.game.spi.SuggestionPage;
import org.weakmediator.game.spi.TypeColumn;
import org.weakmediator.game.spi.UnlistedGame;
import tools.jackson.core.JsonParser;

/**
 * Travellers go one way or the other round a ring of stops. Link k leads on from stop k, and costs 1 plus the share of
 * seats on it. A type's traits are the stops where her trip starts and ends, and her suggestion is a route.
 */
record RingGame(int seats, Names dimensions) implements UnlistedGame {
    private static final List<String> FIELDS = List.of("from", "to");

    /** The stops of her trip, going by steps of 1 or of -1. */
    int[] route(PlayerType type, int step) {
        int from = (int) type.trait(0);
        int length = Math.floorMod(step * ((int) type.trait(1) - from), dimensions.size());
        return IntStream.rangeClosed(0, length)
                .map(i -> Math.floorMod(from + step * i, dimensions.size()))
                .toArray();
    }

    IntStream links(int[] route) {
        return IntStream.range(1, route.length)
                .map(i -> route[i] == (route[i - 1] + 1) % dimensions.size() ? route[i - 1] : route[i]);
    }

    double cost(int[] route, double[] loads) {
        return links(route).mapToDouble(link -> 1 + loads[link] / seats).sum();
    }

    int[] cheaperRoute(PlayerType type, double[] loads) {
        return cost(route(type, 1), loads) <= cost(route(type, -1), loads) ? route(type, 1) : route(type, -1);
    }

    String describe(int[] route) {
        return route == null
                ? null
                : Arrays.stream(route).mapToObj(dimensions::get).collect(Collectors.joining("|"));
    }

    @Override
    public String kind() {
        return "ring";
    }

    @Override
    public Range influenceRange(int link) {
        return new Range(0, 1);
    }

    @Override
    public double lipschitz() {
        return dimensions.size();
    }

    @Override
    public List<TypeColumn> traitColumns() {
        return FIELDS.stream().map(TypeColumn::text).toList();
    }

    @Override
    public String aggregatorHeading() {
        return "Travellers";
    }

    @Override
    public List<String> warnings() {
        return List.of("This ring is a toy.");
    }

    @Override
    public RouteProfile emptyProfile() {
        return new RouteProfile(this, new int[seats][]);
    }

    @Override
    public RouteProfile unmediatedProfile(Crowd crowd) {
        RouteProfile profile = emptyProfile();
        for (int row = 0; row < crowd.rows(); row++) {
            if (crowd.plays(row)) {
                profile.fill(
                        crowd.firstSeat(row),
                        crowd.count(row),
                        cheaperRoute(crowd.playing(row), new double[dimensions.size()]));
            }
        }
        return profile;
    }

    @Override
    public SuggestionPage openPage(byte[] stored) {
        return new RouteProfile.Page(this, stored);
    }

    @Override
    public TraitReader newTraitReader() {
        double[] stops = new double[FIELDS.size()];
        return new TraitReader() {
            @Override
            public List<String> fields() {
                return FIELDS;
            }

            @Override
            public void reset() {
                Arrays.fill(stops, -1);
            }

            @Override
            public void read(String field, JsonParser parser, String path) {
                stops[FIELDS.indexOf(field)] = dimensions.indexOf(parser.getString());
                parser.skipChildren();
            }

            @Override
            public double[] finish(String path) {
                for (int i = 0; i < stops.length; i++) {
                    if (stops[i] < 0) {
                        throw InvalidInputException.invalid(
                                Json.path(path, FIELDS.get(i)), "must be a stop of this ring");
                    }
                }
                return stops;
            }
        };
    }
}
