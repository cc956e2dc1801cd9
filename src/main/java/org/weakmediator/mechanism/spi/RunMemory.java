package org.weakmediator.mechanism.spi;

import java.util.function.ToIntFunction;
import org.weakmediator.game.PlayerType;

/**
 * The most heap that a mechanism's run holds, in bytes, beyond the reports and a fixed amount for each seat. The
 * service reserves it before a run begins.
 *
 * @param workingBytes for one report of this type
 * @param searchBytes for the work that a search has yet to do, whatever is reported
 * @param publishingBytes for the signal, from making it to storing it
 */
public record RunMemory(ToIntFunction<PlayerType> workingBytes, long searchBytes, long publishingBytes) {
    public static final RunMemory NEGLIGIBLE = new RunMemory(type -> 0, 0, 0);
}
