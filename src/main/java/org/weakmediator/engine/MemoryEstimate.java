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

    /** Work that takes no more than this needs no memory reserved. */
    private static final int NEGLIGIBLE_BYTES = 64 << 10;

    private final int actions;
    private final int dimensions;
    private final RunMemory run;
    private final long bytesPerSuggestion;
    private final int mostWorkingBytes;

    MemoryEstimate(SessionGame game, RunMemory run) {
        this.actions = game.actions().size();
        this.dimensions = game.dimensions().size();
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
        long bytes = (long) ONE_PLAYER_BYTES * (actions + dimensions);
        return bytes <= NEGLIGIBLE_BYTES ? 0 : bytes;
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

    /** What a run holds for its signal. */
    public long publishingBytes() {
        return run.publishingBytes();
    }
}
