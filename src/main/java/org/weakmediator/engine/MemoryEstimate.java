package org.weakmediator.engine;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.mechanism.spi.RunMemory;

/** The heap that one session needs, in bytes. It is worked out once, from public data. */
public final class MemoryEstimate {
    /** The bytes that a game holds for each action: its name, its uses and its terms. */
    private static final int GAME_BYTES_PER_ACTION = 300;

    /** The bytes that a batch reader holds for each action: its tables, and the names of a spreadsheet's columns. */
    private static final int READER_BYTES_PER_ACTION = 100;

    /** The bytes for each action, resource or link that it takes to advise one player. */
    private static final int ONE_PLAYER_BYTES = 200;

    /** The bytes for each link that it takes to work out own bounds from a page of routes, the page's own included. */
    private static final int BOUND_BYTES = 80;

    /** The bytes for each action, resource or link in a measured outcome. */
    private static final int FIGURE_BYTES = 200;

    /** Work that takes no more than this needs no memory reserved. */
    private static final int NEGLIGIBLE_BYTES = 64 << 10;

    private final int actions;
    private final int dimensions;
    private final long pages;
    private final RunMemory run;
    private final long bytesPerSuggestion;
    private final int mostWorkingBytes;

    MemoryEstimate(SessionGame game, RunMemory run) {
        this.actions = game.actions().size();
        this.dimensions = game.dimensions().size();
        this.pages = 1L + game.seats() / SessionEngine.PAGE_SEATS;
        this.run = run;
        this.bytesPerSuggestion = game.bytesPerSuggestion();
        this.mostWorkingBytes = actions == 0
                ? 0
                : workingBytes(PlayerType.of(IntStream.range(0, actions).toArray(), new double[0]));
    }

    /** What the parsed game holds beyond what grows with the length of its JSON. */
    public long gameBytes() {
        return (long) GAME_BYTES_PER_ACTION * actions;
    }

    /** What a reader of one batch holds. */
    public long batchReaderBytes() {
        return (long) READER_BYTES_PER_ACTION * actions;
    }

    /** What it takes to advise one player from the billboard; 0 where that is negligible. */
    public long onePlayerBytes() {
        return unlessNegligible((long) ONE_PLAYER_BYTES * (actions + dimensions));
    }

    /**
     * What it takes to give own bounds from a page; 0 where that is negligible, as it is where the page holds them
     * ready.
     */
    public long ownBoundBytes() {
        return actions == 0 ? unlessNegligible((long) BOUND_BYTES * dimensions) : 0;
    }

    /** What a run holds for one report besides the packed report itself: 0 for null, which is an opt-out. */
    public int workingBytes(@Nullable PlayerType type) {
        return type == null ? 0 : run.workingBytes().applyAsInt(type);
    }

    /** The {@link #workingBytes} of a type that allows every action. */
    public int mostWorkingBytes() {
        return mostWorkingBytes;
    }

    /** What a run holds for one seat's suggestion, beyond the few bytes of an index into a list. */
    public long bytesPerSuggestion() {
        return bytesPerSuggestion;
    }

    /** What a run's search holds, whatever is reported. */
    public long searchBytes() {
        return run.searchBytes();
    }

    /** What a run holds for its signal, and for the two costs of each link that a page of routes carries. */
    public long publishingBytes() {
        return run.publishingBytes() + (actions == 0 ? pages * 2 * Double.BYTES * dimensions : 0);
    }

    /** What it takes to hold the exact figures of so many outcomes, each as a map and as JSON. */
    public long outcomeBytes(int outcomes) {
        return (long) FIGURE_BYTES * outcomes * (actions + dimensions);
    }

    private static long unlessNegligible(long bytes) {
        return bytes <= NEGLIGIBLE_BYTES ? 0 : bytes;
    }
}
