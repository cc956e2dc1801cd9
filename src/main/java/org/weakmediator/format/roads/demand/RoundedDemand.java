package org.weakmediator.format.roads.demand;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weakmediator.format.roads.network.Demand;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.RoadNetwork;

/** Turns a published demand into whole trips that each have a route. */
public final class RoundedDemand {
    private RoundedDemand() {}

    /**
     * Leaves out the trips within a zone and those with no route, and rounds the rest. It rounds the running total and
     * not each pair, so the sum is kept even where most pairs have less than half a trip.
     */
    public static List<Demand> of(List<Demand> published, RoadNetwork network, ImportNotes notes) {
        RoadGraph graph = new RoadGraph(network);
        Map<Integer, BitSet> reachable = new HashMap<>();
        List<Demand> rounded = new ArrayList<>();
        double withinZones = 0;
        double withoutRoute = 0;
        double total = 0;
        boolean fractions = false;
        for (Demand pair : published) {
            int origin = graph.number(pair.origin());
            int destination = graph.number(pair.destination());
            if (pair.origin().equals(pair.destination())) {
                withinZones += pair.trips();
            } else if (origin < 0
                    || destination < 0
                    || !reachable.computeIfAbsent(origin, graph::reachableFrom).get(destination)) {
                withoutRoute += pair.trips();
            } else {
                double trips = Math.floor(total + pair.trips() + 0.5) - Math.floor(total + 0.5);
                total += pair.trips();
                fractions |= trips != pair.trips();
                if (trips > 0) {
                    rounded.add(new Demand(pair.origin(), pair.destination(), trips));
                }
            }
        }
        if (fractions) {
            notes.assumed()
                    .add("Fractions of trips are rounded so that their sum of " + ImportNotes.number(total)
                            + " is kept.");
        }
        if (withinZones > 0) {
            notes.leftOut().add("Trips within a zone: " + ImportNotes.number(withinZones) + ".");
        }
        if (withoutRoute > 0) {
            notes.leftOut().add("Trips with no route: " + ImportNotes.number(withoutRoute) + ".");
        }
        return rounded;
    }
}
