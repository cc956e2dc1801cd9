package org.weakmediator.game.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.weakmediator.trial.RoadReferee;
import org.weakmediator.trial.Roads;
import org.weakmediator.trial.Trial;

class ShortestPathsTest {
    @Test
    void distancesRoutesAndPermittedTripsAgreeWithJGraphT() {
        for (int seed = 0; seed < 60; seed++) {
            Trial trial = Roads.random(seed, 3 + seed / 2, 1);
            NetworkGame game = Roads.game(trial);
            double[] costs = new SplittableRandom(seed)
                    .ints(game.links().size(), 0, 4)
                    .asDoubleStream()
                    .toArray();
            ShortestPaths paths = new ShortestPaths(game.graph());
            Zones zones = game.zones();
            for (int origin = 0; origin < zones.size(); origin++) {
                var expected = new RoadReferee(trial)
                        .from(
                                zones.names().get(origin),
                                link -> costs[game.dimensions().indexOf(link)]);
                paths.search(zones.node(origin), costs);
                for (int zone = 0; zone < zones.size(); zone++) {
                    double distance = expected.getWeight(zones.names().get(zone));
                    assertThat(paths.distance(zones.node(zone))).isEqualTo(distance);
                    assertThat(zones.hasTrip(origin, zone)).isEqualTo(zone != origin && Double.isFinite(distance));
                    if (zones.hasTrip(origin, zone)) {
                        assertThat(Links.sum(paths.route(zones.node(zone)), costs))
                                .isEqualTo(distance);
                    }
                }
            }
        }
    }
}
