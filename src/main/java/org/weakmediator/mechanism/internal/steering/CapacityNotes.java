package org.weakmediator.mechanism.internal.steering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.weakmediator.game.Game;
import org.weakmediator.game.spi.Capacities;
import org.weakmediator.mechanism.internal.numeric.NumberText;

/** Writes what a plan says about a game's capacities, in whole sentences. */
public final class CapacityNotes {
    /** A margin above this share of the room is a large part of it. */
    private static final double LARGE = 0.2;

    private static final String BOOKING =
            "The advice is an equilibrium only if players pay the tolls on the billboard. If nobody pays them it is a"
                    + " booking: a player may prefer another's place, and a false report, such as overstating her values, can win her a better one.";
    private static final String EXACT =
            "Capacities are kept with no margin and no tolls, if the crowd is found to fit. The advice is a booking:"
                    + " a player may prefer a place that is full, and a false report, such as overstating her values, can win her a better one.";

    private CapacityNotes() {}

    /** For a mechanism that keeps capacities exactly. */
    public static List<String> exact(Game game) {
        return Capacities.of(game).isEmpty() ? List.of() : withOverfull(game, List.of(EXACT));
    }

    /** @param margin by resource, its margin */
    public static List<String> withMargins(Game game, CapacityMargins margins, IntToDoubleFunction margin) {
        if (margins.reachable().length == 0) {
            return withOverfull(game, List.of());
        }
        List<String> notes = new ArrayList<>();
        Arrays.stream(margins.reachable())
                .filter(k -> margins.room(k) > 0)
                .boxed()
                .max(Comparator.comparingDouble(k -> margin.applyAsDouble(k) / margins.room(k)))
                .ifPresent(k -> notes.add(describe(game, k, margins.room(k), margin.applyAsDouble(k))));
        notes.add(BOOKING);
        return withOverfull(game, notes);
    }

    /** The plan's parameter for the margins: the largest, or none in a game with no capacities. */
    public static Map<String, Number> parameters(Game game, CapacityMargins margins, IntToDoubleFunction margin) {
        return Capacities.of(game).isEmpty()
                ? Map.of()
                : Map.of(
                        "capacityMargin",
                        Arrays.stream(margins.reachable())
                                .mapToDouble(margin)
                                .max()
                                .orElse(0));
    }

    private static String describe(Game game, int resource, double room, double margin) {
        String aim = "To allow for privacy noise and chance, the advice aims below each capacity by a margin. For "
                + game.dimensions().get(resource) + " it is about " + NumberText.plain(margin, 2) + ", "
                + (margin < room ? "or " + NumberText.plain(100 * margin / room, 2) + "% of" : "which is more than")
                + " the " + NumberText.plain(room, 4) + " that players may add. No other margin is a larger share.";
        return margin <= LARGE * room
                ? aim
                : aim
                        + " That is a large part of the capacity: players are turned away from places that have room, and a crowd that"
                        + " needs that room may exceed a capacity. A larger epsilon would narrow the margin somewhat, and so would a smaller largest weight where players differ in size."
                        + " bestresponse needs no margin, but is not private.";
    }

    private static List<String> withOverfull(Game game, List<String> notes) {
        Capacities capacities = Capacities.of(game);
        return Stream.concat(
                        notes.stream(),
                        Arrays.stream(capacities.limited())
                                .filter(k -> game.base(k) >= capacities.at(k))
                                .limit(1)
                                .mapToObj(
                                        k -> "The background of "
                                                + game.dimensions().get(k)
                                                + " fills its capacity already, so no player fits. A capacity counts the background too."))
                .toList();
    }
}
