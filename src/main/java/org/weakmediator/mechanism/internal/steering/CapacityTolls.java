package org.weakmediator.mechanism.internal.steering;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;

/** The {@link CapacityToll} of each resource or link that needs one, for one run of tâtonnement. */
public final class CapacityTolls {

    private final Map<Integer, CapacityToll> tolls = new HashMap<>();
    private final Ceilings ceilings;

    /** Gives, for each resource, the toll at which anyone who can leave it would do so at some loads. */
    @FunctionalInterface
    public interface Ceilings {
        IntToDoubleFunction at(IntToDoubleFunction loads);
    }

    /** @param margin by resource */
    public CapacityTolls(Game game, CapacityMargins margins, IntToDoubleFunction margin, Ceilings ceilings) {
        this.ceilings = ceilings;
        IntToDoubleFunction first = ceilings.at(game::base);
        for (int k : margins.reachable()) {
            double own = margin.applyAsDouble(k);
            tolls.put(k, new CapacityToll(margins.aim(k, own), own, first.applyAsDouble(k)));
        }
    }

    private CapacityTolls() {
        ceilings = loads -> loads;
    }

    public static CapacityTolls none() {
        return new CapacityTolls();
    }

    /** A resource's toll, or null if it needs none. */
    public @Nullable CapacityToll of(int resource) {
        return tolls.get(resource);
    }

    /** Sets each toll's ceiling by these smoothed loads. */
    public void setCeilings(IntToDoubleFunction loads) {
        if (!tolls.isEmpty()) {
            IntToDoubleFunction ceiling = ceilings.at(loads);
            tolls.forEach((k, toll) -> toll.setCeiling(ceiling.applyAsDouble(k)));
        }
    }

    /** The highest {@linkplain CapacityToll#answered toll that still moves players}, or 0. */
    public double highestAnswered() {
        return tolls.values().stream().mapToDouble(CapacityToll::answered).max().orElse(0);
    }

    /** The highest toll that may be needed, or 0. */
    public double highestCeiling() {
        return tolls.values().stream().mapToDouble(CapacityToll::ceiling).max().orElse(0);
    }

    /** Whether players face any toll. */
    public boolean areCharged() {
        return tolls.values().stream().anyMatch(toll -> toll.charged() > 0);
    }
}
