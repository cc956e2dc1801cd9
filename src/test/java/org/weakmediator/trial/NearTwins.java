package org.weakmediator.trial;

/**
 * A game in which a great many equilibria share the least loss: most players are indifferent, within the tolerance, among
 * three cheap parks, and only the road has a loss. The drivers are of so many types that hardly differ.
 */
public final class NearTwins {
    private static final int SEATS = 200_000;
    private static final int DRIVERS = 96_000;

    private NearTwins() {}

    /** Past a multiple of 8, each further type is one seat, so 33 types differ from 32 by a single report. */
    public static Trial of(int types) {
        return of(types, 32e-6);
    }

    /** @param spread how far the drivers' values range */
    public static Trial of(int types, double spread) {
        Trial trial = Trial.of("""
                {'seats': %d, 'tolerance': 0.1, 'objective': {'loss': {'drive': 1}}, 'game': {'kind': 'congestion',
                 'limits': {'value': [-2, 2]},
                 'resources': [{'name': 'road', 'cost': 5e-6}, {'name': 'east', 'cost': 2.5e-7},
                   {'name': 'west', 'cost': 2.5e-7}, {'name': 'south', 'cost': 2.5e-7}],
                 'actions': [{'name': 'drive', 'uses': {'road': 1}}, {'name': 'east', 'uses': {'east': 1}},
                   {'name': 'west', 'uses': {'west': 1}}, {'name': 'south', 'uses': {'south': 1}}, {'name': 'home'}]}}""", SEATS);
        int large = types / 8 * 8;
        for (int type = 0; type < types; type++) {
            trial.add(
                    type < large ? DRIVERS / large : 1,
                    "{'allowed': ['drive', 'home'], 'values': {'drive': %s}}",
                    0.3 + type * spread / large);
        }
        return trial.add(SEATS - DRIVERS - 7, "{'allowed': ['east', 'west', 'south', 'home']}");
    }
}
