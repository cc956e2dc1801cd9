package org.weakmediator.mechanism.presl;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.weakmediator.game.PlayerType;
import org.weakmediator.mechanism.Census;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Pacer;

/** Every kind's shares, option by option. Kinds with equal shares point to one place, which lets them form a group. */
final class ShareTable {
    private static final int MOST_COMMON = 2048;
    private static final int RECENT = 256;

    private final Axes axes;
    private final Census census;
    private final int[] starts;
    private int[] shares = new int[64];
    private int used;
    private int commonEnd;

    ShareTable(Axes axes, Census census, Checkpoint checkpoint) {
        this.axes = axes;
        this.census = census;
        starts = new int[census.kinds()];
        Map<IntBuffer, Integer> common = new HashMap<>();
        int[] recentKinds = new int[RECENT];
        double[] recentKeys = new double[RECENT];
        Arrays.fill(recentKeys, Double.NaN);
        IntFunction<PlayerType> types = census.cursor();
        IntFunction<PlayerType> earlierTypes = census.cursor();
        Pacer pacer = new Pacer(checkpoint);
        for (int kind = 0; kind < starts.length; kind++) {
            PlayerType type = types.apply(kind);
            pacer.did(type.options());
            double key = axes.key(type);
            int hash = Double.hashCode(key)
                    + 31 * (type.options() + 31 * (type.action(0) + 31 * type.action(type.options() - 1)));
            int slot = (hash * 0x9E3779B9) >>> 24;
            if (recentKeys[slot] == key && earlierTypes.apply(recentKinds[slot]).sharesOptionsWith(type)) {
                starts[kind] = starts[recentKinds[slot]];
            } else {
                starts[kind] = append(kind, common);
                recentKinds[slot] = kind;
                recentKeys[slot] = key;
            }
        }
    }

    /** Nothing when the game has so few sets of shares that all are common; otherwise a type may need its own. */
    static ToIntFunction<PlayerType> workingBytes(Axes axes) {
        boolean fewMenus = Math.pow(2, axes.game().actions().size()) < MOST_COMMON
                && axes.game().weightRange().width() == 0;
        return type ->
                fewMenus && !Double.isNaN(axes.key(type)) ? 0 : type.options() * (axes.columns() + 1) * Integer.BYTES;
    }

    Axes axes() {
        return axes;
    }

    Census census() {
        return census;
    }

    int[] shares() {
        return shares;
    }

    int start(int kind) {
        return starts[kind];
    }

    /** Whether many kinds may start here, so that it pays to look for a group to join. */
    boolean isCommon(int start) {
        return start < commonEnd;
    }

    private int append(int kind, Map<IntBuffer, Integer> common) {
        PlayerType type = census.type(kind);
        int start = used;
        int length = type.options() * axes.columns();
        boolean looksForTwins = common.size() < MOST_COMMON;
        if (used + length > shares.length) {
            // Once kinds are known to differ, room for all the rest at once avoids copying a huge array.
            long more = looksForTwins
                    ? Math.max(used, length)
                    : IntStream.range(kind, starts.length)
                                    .mapToLong(later -> census.type(later).options())
                                    .sum()
                            * axes.columns();
            shares = Arrays.copyOf(shares, Math.toIntExact(used + more));
        }
        for (int option = 0; option < type.options(); option++) {
            axes.writeShares(type, option, shares, start + option * axes.columns());
        }
        if (looksForTwins) {
            Integer twin = common.putIfAbsent(IntBuffer.wrap(Arrays.copyOfRange(shares, start, start + length)), start);
            if (twin != null) {
                return twin;
            }
            commonEnd = start + length;
        }
        used += length;
        return start;
    }
}
