package org.weakmediator.mechanism.internal.presl.program;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.internal.Menus;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;

/**
 * Caches what each player's options add to the aggregator and the loss, so that PRESL and NPRESL work it out only once.
 *
 * <p>Each such amount is a <em>share</em>, as {@link ColumnLayout} defines it. Those of all distinct types lie in one
 * flat array. Types found to have equal shares point to one place in it, which lets {@link PlayerGroups} treat them as
 * one.
 */
public final class ShareTable {

    private static final int RECENT = 256;

    private final ColumnLayout layout;
    private final DistinctTypes distinct;
    private final int[] starts;
    private int[] shares = new int[64];
    private int used;
    private int commonEnd;

    public ShareTable(ColumnLayout layout, DistinctTypes distinct, Checkpoint checkpoint) {
        this.layout = layout;
        this.distinct = distinct;
        starts = new int[distinct.size()];
        Map<IntBuffer, Integer> common = new HashMap<>();
        int[] recentTypes = new int[RECENT];
        double[] recentKeys = new double[RECENT];
        Arrays.fill(recentKeys, Double.NaN);
        IntFunction<PlayerType> types = distinct.cursor();
        IntFunction<PlayerType> earlierTypes = distinct.cursor();
        CheckpointPacer pacer = new CheckpointPacer(checkpoint);
        for (int typeId = 0; typeId < starts.length; typeId++) {
            PlayerType type = types.apply(typeId);
            pacer.did(type.options());
            double key = layout.key(type);
            int hash = Double.hashCode(key)
                    + 31 * (type.options() + 31 * (type.action(0) + 31 * type.action(type.options() - 1)));
            int slot = (hash * 0x9E3779B9) >>> 24;
            if (recentKeys[slot] == key && earlierTypes.apply(recentTypes[slot]).sharesOptionsWith(type)) {
                starts[typeId] = starts[recentTypes[slot]];
            } else {
                starts[typeId] = append(typeId, common);
                recentTypes[slot] = typeId;
                recentKeys[slot] = key;
            }
        }
    }

    /**
     * The bytes that the table may need for one type. That is 0 when the game has so few sets of shares that all are
     * common; otherwise a type may need its own.
     */
    public static ToIntFunction<PlayerType> workingBytes(ColumnLayout layout) {
        boolean fewMenus =
                Menus.areFew(layout.game()) && layout.game().weightRange().width() == 0;
        return type -> fewMenus && !Double.isNaN(layout.key(type))
                ? 0
                : type.options() * (layout.columns() + 1) * Integer.BYTES;
    }

    public ColumnLayout layout() {
        return layout;
    }

    public DistinctTypes distinct() {
        return distinct;
    }

    public int[] shares() {
        return shares;
    }

    /** Where a type's shares start in {@link #shares}. They run option by option, with one for each column. */
    public int start(int typeId) {
        return starts[typeId];
    }

    /** Whether many types' shares may start at this index, so that it pays to look for a group to join. */
    boolean isCommon(int start) {
        return start < commonEnd;
    }

    private int append(int typeId, Map<IntBuffer, Integer> common) {
        PlayerType type = distinct.type(typeId);
        int start = used;
        int length = type.options() * layout.columns();
        boolean looksForTwins = common.size() < Menus.MOST_SHARED;
        if (used + length > shares.length) {
            // Once types are known to differ, room for all the rest at once avoids copying a huge array.
            long more = looksForTwins
                    ? Math.max(used, length)
                    : IntStream.range(typeId, starts.length)
                                    .mapToLong(later -> distinct.type(later).options())
                                    .sum()
                            * layout.columns();
            shares = Arrays.copyOf(shares, Math.toIntExact(used + more));
        }
        for (int option = 0; option < type.options(); option++) {
            layout.writeShares(type, option, shares, start + option * layout.columns());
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
