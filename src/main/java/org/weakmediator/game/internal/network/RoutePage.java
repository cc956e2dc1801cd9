package org.weakmediator.game.internal.network;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.internal.ShortBound;
import org.weakmediator.game.spi.PackedFormat;
import org.weakmediator.game.spi.PublishedLoads;
import org.weakmediator.game.spi.SuggestionPage;
import org.weakmediator.game.spi.Varints;

/**
 * Stores consecutive seats' routes as compact bytes, and reads one back without unpacking the rest.
 * docs/architecture.md has the layout.
 *
 * <p>The page also holds what each link on it costs at the billboard's loads, so that a player's request need not read
 * a large billboard. Those costs are public. So is its <em>trailer</em>, from which a seat's own bound is worked out
 * when she asks. Used by one thread.
 */
final class RoutePage implements SuggestionPage {
    /** Version 1 has no trailer. */
    private static final PackedFormat FORMAT = new PackedFormat(2);

    private static final int HEADER_BYTES = 1 + Integer.BYTES;
    private static final int BYTES_PER_LINK = Integer.BYTES + Double.BYTES;
    private static final int MOST_KNOWN_BOUNDS = 256;

    private final NetworkGame game;
    private final ByteBuffer bytes;
    private final int seatsStart;

    /** The last bounds that were worked out, by the position of the route. */
    private final Map<Integer, Double> knownBounds = new HashMap<>();

    private @Nullable RouteBounds bounds;

    /** One link of a player's route, with what it is expected to cost. */
    record Step(String link, String from, String to, double cost) {}

    RoutePage(NetworkGame game, byte[] stored) {
        this.game = game;
        bytes = FORMAT.open(stored);
        seatsStart = HEADER_BYTES + bytes.getInt() * BYTES_PER_LINK;
    }

    /** @param routes by seat, or null where a seat has none */
    static byte[] pack(NetworkGame game, int[] @Nullable [] routes, PublishedLoads published) {
        IdentityHashMap<int[], Integer> positions = new IdentityHashMap<>();
        BitSet used = new BitSet();
        int numbers = 0;
        for (int[] route : routes) {
            if (route != null && positions.put(route, 0) == null) {
                numbers = Math.addExact(numbers, 1 + route.length);
                for (int link : route) {
                    used.set(link);
                }
            }
        }
        int[] links = used.stream().toArray();
        int[] entries = new int[used.length()];
        int seatsStart = HEADER_BYTES + links.length * BYTES_PER_LINK;
        int routesStart = seatsStart + routes.length * Integer.BYTES;
        ByteBuffer out = FORMAT.start(routesStart
                        + Math.multiplyExact(numbers, Varints.bytes(links.length))
                        + trailerBytes(game, links.length))
                .putInt(links.length);
        for (int entry = 0; entry < links.length; entry++) {
            entries[links[entry]] = entry;
            int link = links[entry];
            out.putInt(link)
                    .putDouble(game.links().cost(link, published.aggregator()[link])
                            + published.tolls()[link]);
        }
        out.position(routesStart);
        for (int offset = 0; offset < routes.length; offset++) {
            int[] route = routes[offset];
            if (route != null) {
                int position = positions.compute(
                        route, (key, known) -> known == null || known == 0 ? write(key, entries, out) : known);
                out.putInt(seatsStart + offset * Integer.BYTES, position);
            }
        }
        for (int link : links) {
            out.putDouble(RouteBounds.highestCost(game, published, link));
        }
        for (int link = 0; link < game.links().size(); link++) {
            out.putDouble(RouteBounds.lowestCost(game, published, link));
        }
        return PackedFormat.written(out.putDouble(published.mostRegret()));
    }

    /**
     * The trailer holds the highest cost of each link on the page, the lowest of every link, and the certificate's
     * bound.
     */
    private static int trailerBytes(NetworkGame game, int linksOnPage) {
        return (linksOnPage + game.links().size() + 1) * Double.BYTES;
    }

    @Override
    public @Nullable String action(int offset) {
        int[] route = route(offset);
        return route.length == 0 ? null : game.links().describe(route);
    }

    @Override
    public @Nullable Double regretBound(int offset) {
        if (knownBounds.size() > MOST_KNOWN_BOUNDS) {
            knownBounds.clear();
        }
        int position = position(offset);
        return bytes.get(0) == 1 || position == 0
                ? null
                : knownBounds.computeIfAbsent(
                        position, unused -> ShortBound.shown(bounds().of(route(offset)), mostRegret()));
    }

    @Override
    public Map<String, Object> details(int offset) {
        List<Step> steps = Arrays.stream(entries(offset)).mapToObj(this::step).toList();
        return steps.isEmpty() ? Map.of() : Map.of("route", steps);
    }

    /** Writes a route, and returns the position where it starts. */
    private static int write(int[] route, int[] entries, ByteBuffer out) {
        int position = out.position();
        Varints.write(route.length, out);
        for (int link : route) {
            Varints.write(entries[link], out);
        }
        return position;
    }

    /** The seat's route, as entries in the page's table of links. It is empty if she has none. */
    private int[] entries(int offset) {
        int position = position(offset);
        if (position == 0) {
            return new int[0];
        }
        ByteBuffer in = bytes.duplicate().position(position);
        int[] entries = new int[Varints.read(in)];
        Arrays.setAll(entries, i -> Varints.read(in));
        return entries;
    }

    private RouteBounds bounds() {
        if (bounds == null) {
            int linksOnPage = bytes.getInt(1);
            ByteBuffer trailer = bytes.duplicate().position(bytes.limit() - trailerBytes(game, linksOnPage));
            double[] highest = new double[game.links().size()];
            for (int entry = 0; entry < linksOnPage; entry++) {
                highest[link(entry)] = trailer.getDouble();
            }
            double[] lowest = new double[highest.length];
            trailer.asDoubleBuffer().get(lowest);
            bounds = new RouteBounds(game.graph(), lowest, link -> highest[link], mostRegret());
        }
        return bounds;
    }

    private double mostRegret() {
        return bytes.getDouble(bytes.limit() - Double.BYTES);
    }

    private int position(int offset) {
        return bytes.getInt(seatsStart + offset * Integer.BYTES);
    }

    private int[] route(int offset) {
        int[] route = entries(offset);
        Arrays.setAll(route, i -> link(route[i]));
        return route;
    }

    private int link(int entry) {
        return bytes.getInt(HEADER_BYTES + entry * BYTES_PER_LINK);
    }

    private Step step(int entry) {
        int link = link(entry);
        return new Step(
                game.dimensions().get(link),
                game.nodes().get(game.graph().tails()[link]),
                game.nodes().get(game.graph().heads()[link]),
                bytes.getDouble(HEADER_BYTES + entry * BYTES_PER_LINK + Integer.BYTES));
    }
}
