package org.weakmediator.game.internal;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.spi.Varints;

/**
 * Writes and reads the binary form in which a report is stored, version {@value #VERSION}.
 *
 * <p>A flags byte (0 for an opt-out) is followed, as the flags say, by the allowed actions (a count, then gaps, as
 * varints), a double for each option's value, and a varint count of traits with their doubles. Whoever stores these
 * bytes stores the version beside them.
 */
public final class PackedTypes {
    public static final int VERSION = 1;

    // The bits of the flags byte: there is a type, it allows only some actions, it has values, it has traits.
    static final int PRESENT = 1;
    public static final int RESTRICTED = 2;
    public static final int VALUED = 4;
    public static final int TRAITS = 8;

    private PackedTypes() {}

    /** The most bytes that {@link #write} needs for this type, or for an opt-out if it is null. */
    public static int maxBytes(Game game, @Nullable PlayerType type) {
        if (type == null) {
            return 1;
        }
        int listed = type.options() < game.actions().size() ? type.options() : 0;
        int doubles = (type.hasValues() ? type.options() : 0) + type.traits();
        return 1 + Varints.MOST_BYTES * (2 + listed) + Double.BYTES * doubles;
    }

    /** Writes a type, or an opt-out for null, to a big-endian buffer. */
    public static void write(Game game, @Nullable PlayerType type, ByteBuffer out) {
        if (type == null) {
            out.put((byte) 0);
            return;
        }
        boolean restricted = type.options() < game.actions().size();
        out.put((byte) (PRESENT
                | (restricted ? RESTRICTED : 0)
                | (type.hasValues() ? VALUED : 0)
                | (type.traits() > 0 ? TRAITS : 0)));
        if (restricted) {
            Varints.write(type.options(), out);
            for (int option = 0; option < type.options(); option++) {
                Varints.write(type.action(option) - (option == 0 ? 0 : type.action(option - 1)), out);
            }
        }
        for (int option = 0; type.hasValues() && option < type.options(); option++) {
            out.putDouble(type.value(option));
        }
        if (type.traits() > 0) {
            Varints.write(type.traits(), out);
            for (int i = 0; i < type.traits(); i++) {
                out.putDouble(type.trait(i));
            }
        }
    }

    /** Moves past one report. */
    public static void skip(Game game, ByteBuffer in) {
        int flags = in.get();
        int options =
                (flags & RESTRICTED) != 0 ? readMenu(in).length : game.actions().size();
        if ((flags & VALUED) != 0) {
            in.position(in.position() + Double.BYTES * options);
        }
        if ((flags & TRAITS) != 0) {
            int traits = Varints.read(in);
            in.position(in.position() + Double.BYTES * traits);
        }
    }

    /** Reads the allowed actions, which follow a flags byte that has {@link #RESTRICTED} set. */
    public static int[] readMenu(ByteBuffer in) {
        int[] menu = new int[Varints.read(in)];
        for (int option = 0; option < menu.length; option++) {
            menu[option] = Varints.read(in) + (option == 0 ? 0 : menu[option - 1]);
        }
        return menu;
    }
}
