package org.weakmediator.mechanism.internal.tatonnement;

import org.weakmediator.game.internal.curve.Wall;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.mechanism.internal.steering.CapacityMargins;
import org.weakmediator.mechanism.internal.steering.CapacityTolls;
import org.weakmediator.mechanism.internal.tatonnement.prices.PriceSettings;

/** Sets the {@link Wall} that keeps each capacity of a congestion game, from public data alone. */
final class CapacityWalls {

    private final PricedGame game;
    private final PriceSettings settings;
    private final CapacityMargins margins;

    CapacityWalls(PricedGame game, double beta, PriceSettings settings) {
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
