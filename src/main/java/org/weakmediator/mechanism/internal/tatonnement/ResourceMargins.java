package org.weakmediator.mechanism.internal.tatonnement;

import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.internal.steering.CapacityMargins;
import org.weakmediator.mechanism.internal.steering.CapacityTolls;
import org.weakmediator.mechanism.internal.tatonnement.prices.PriceSettings;

/** The margin below each capacity of a congestion game, at the noise of its rounds. It reads public data only. */
final class ResourceMargins {

    private final PricedGame game;
    private final PriceSettings settings;
    private final CapacityMargins margins;

    ResourceMargins(PricedGame game, double beta, PriceSettings settings) {
        this.game = game;
        this.settings = settings;
        margins = new CapacityMargins(game, beta);
    }

    CapacityMargins margins() {
        return margins;
    }

    double margin(int resource) {
        return margins.margin(resource, noise(resource));
    }

    double noise(int resource) {
        return settings.loadError() * game.influenceRange(resource).magnitude();
    }

    /** New tolls for one run. */
    CapacityTolls tolls(double tolerance) {
        if (margins.reachable().length == 0) {
            return CapacityTolls.none();
        }
        return new CapacityTolls(game, margins, this::margin, new TollCeilings(game, tolerance, margins, this::margin));
    }
}
