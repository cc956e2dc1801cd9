package org.weakmediator.extension;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Regret;
import org.weakmediator.game.spi.OwnBounds;
import org.weakmediator.game.spi.PackedFormat;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.game.spi.PublishedLoads;
import org.weakmediator.game.spi.SuggestionPage;
import org.weakmediator.game.spi.Varints;

/** The toy's profile: for each seat a route as its stops, or null. */
record RouteProfile(RingGame game, int[][] routes) implements Profile {
    private static final PackedFormat FORMAT = new PackedFormat(1);

    /** After the version come each seat's count of stops, and those stops. */
    record Page(RingGame game, byte[] stored) implements SuggestionPage {
        @Override
        public String action(int offset) {
            return game.describe(route(offset));
        }

        @Override
        public Map<String, Object> details(int offset) {
            return route(offset) == null ? Map.of() : Map.of("links", route(offset).length - 1);
        }

        private int[] route(int offset) {
            ByteBuffer in = FORMAT.open(stored);
            int[] route = {};
            for (int seat = 0; seat <= offset; seat++) {
                route = new int[Varints.read(in)];
                Arrays.setAll(route, i -> Varints.read(in));
            }
            return route.length == 0 ? null : route;
        }
    }

    void fill(int firstSeat, int count, int[] route) {
        Arrays.fill(routes, firstSeat, firstSeat + count, route);
    }

    long[] loads() {
        long[] loads = new long[game.dimensions().size()];
        Arrays.stream(routes).filter(Objects::nonNull).flatMapToInt(game::links).forEach(link -> loads[link]++);
        return loads;
    }

    @Override
    public String action(int seat) {
        return game.describe(routes[seat]);
    }

    @Override
    public void setAction(int seat, String action) {
        routes[seat] = Arrays.stream(action.split("\\|"))
                .mapToInt(game.dimensions()::indexOf)
                .toArray();
    }

    @Override
    public void clear(int from, int to) {
        fill(from, to - from, null);
    }

    @Override
    public Regret regret(Crowd crowd) {
        double[] loads = Arrays.stream(loads()).asDoubleStream().toArray();
        double[] joined = Arrays.stream(loads).map(load -> load + 1).toArray();
        DoubleSummaryStatistics regrets = new DoubleSummaryStatistics();
        for (int row = 0; row < crowd.rows(); row++) {
            for (int i = 0; crowd.plays(row) && i < crowd.count(row); i++) {
                double paid = game.cost(routes[crowd.firstSeat(row) + i], loads);
                regrets.accept(Math.max(0, paid - game.cost(game.cheaperRoute(crowd.playing(row), joined), joined)));
            }
        }
        return new Regret(regrets.getMax(), regrets.getAverage(), loads);
    }

    @Override
    public byte[] packPage(int firstSeat, int seats, OwnBounds bounds, PublishedLoads published) {
        ByteBuffer out = FORMAT.start(seats * (1 + game.dimensions().size()) * Varints.MOST_BYTES);
        for (int seat = firstSeat; seat < firstSeat + seats; seat++) {
            int[] route = routes[seat] == null ? new int[0] : routes[seat];
            Varints.write(route.length, out);
            Arrays.stream(route).forEach(stop -> Varints.write(stop, out));
        }
        return PackedFormat.written(out);
    }
}
