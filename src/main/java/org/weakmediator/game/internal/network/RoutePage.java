package org.weakmediator.game.internal.network;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.spi.PackedFormat;
import org.weakmediator.game.spi.SuggestionPage;
import org.weakmediator.game.spi.Varints;

/**
 * Stores consecutive seats' routes as compact bytes, and reads one back without unpacking the rest.
 * docs/architecture.md has the layout.
 *
 * <p>The page also holds what each link on it costs at the billboard's loads, so that a player's request need not read
 * a large billboard. Those costs are public.
 */
final class RoutePage implements SuggestionPage {
    private static final PackedFormat FORMAT = new PackedFormat(1);
    private static final int HEADER_BYTES = 1 + Integer.BYTES;
    private static final int BYTES_PER_LINK = Integer.BYTES + Double.BYTES;

    private final NetworkGame game;
    private final ByteBuffer bytes;
    private final int seatsStart;

    /** One link of a player's route, with what it is expected to cost. */
    record Step(String link, String from, String to, double cost) {}

    RoutePage(NetworkGame game, byte[] stored) {
        this.game = game;
        bytes = FORMAT.open(stored);
        seatsStart = HEADER_BYTES + bytes.getInt() * BYTES_PER_LINK;
    }

    /** @param routes by seat, or null where a seat has none */
    static byte[] pack(int[] @Nullable [] routes, IntToDoubleFunction expectedCost) {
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
        ByteBuffer out = FORMAT.start(routesStart + Math.multiplyExact(numbers, Varints.bytes(links.length)))
                .putInt(links.length);
        for (int entry = 0; entry < links.length; entry++) {
            entries[links[entry]] = entry;
            out.putInt(links[entry]).putDouble(expectedCost.applyAsDouble(links[entry]));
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
        return PackedFormat.written(out);
    }

    @Override
    public @Nullable String action(int offset) {
        int[] route = entries(offset);
        Arrays.setAll(route, i -> link(route[i]));
        return route.length == 0 ? null : game.links().describe(route);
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
        int position = bytes.getInt(seatsStart + offset * Integer.BYTES);
        if (position == 0) {
            return new int[0];
        }
        ByteBuffer in = bytes.duplicate().position(position);
        int[] entries = new int[Varints.read(in)];
        Arrays.setAll(entries, i -> Varints.read(in));
        return entries;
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
