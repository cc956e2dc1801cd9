package org.weakmediator.format.roads.gmns;

import org.weakmediator.format.roads.network.FixedCost;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.SpeedUnit;
import org.weakmediator.format.roads.network.TravelTime;
import org.weakmediator.format.roads.text.RoadFile;
import org.weakmediator.game.json.Json;

/** Works out what a GMNS link costs, and fills in and notes whatever its row lacks. */
final class GmnsCosts {
    private static final double USUAL_B = 0.15;
    private static final double USUAL_POWER = 4;

    private final RoadFile file;
    private final GmnsMap map;
    private final GmnsUnits units;
    private final FixedCost fixedCost;
    private final ImportNotes notes;

    GmnsCosts(RoadFile file, GmnsMap map, GmnsUnits units, FixedCost fixedCost, ImportNotes notes) {
        this.file = file;
        this.map = map;
        this.units = units;
        this.fixedCost = fixedCost;
        this.notes = notes;
    }

    TravelTime time(GmnsLink link) {
        TravelTime given = link.curve();
        double free = Double.isNaN(given.free())
                ? 60 * length(link) * units.length().metres() / metresPerHour(link)
                : given.free();
        if (free > Json.LARGEST_NUMBER) {
            throw file.error(link.line(), "its length and free_speed give a time of over 1e15 minutes");
        }
        double capacity = given.capacity() > 0 ? given.capacity() : capacity(link);
        if (Double.isNaN(capacity)) {
            return TravelTime.constant(free);
        }
        if (Double.isNaN(given.b()) || Double.isNaN(given.power())) {
            assume("Links without VDF_alpha or VDF_beta, given the BPR curve's usual 0.15 and 4", link);
        }
        TravelTime time = new TravelTime(
                free,
                capacity,
                Double.isNaN(given.b()) ? USUAL_B : given.b(),
                Double.isNaN(given.power()) ? USUAL_POWER : given.power());
        if (time.isApproximated()) {
            assume("Links with a power below 1, whose curves are given by points", link);
        }
        return time;
    }

    double fixed(GmnsLink link) {
        double length = fixedCost.perLength() > 0 ? length(link) : 0;
        return fixedCost.of(length, Double.isNaN(link.toll()) ? 0 : link.toll(), file, link.line(), notes);
    }

    /** The link's length, in the unit of the file's other lengths. */
    private double length(GmnsLink link) {
        if (!Double.isNaN(link.length())) {
            return link.length();
        }
        double metres = map.metres(link);
        if (Double.isNaN(metres)) {
            throw file.error(
                    link.line(), "length is empty, and there are no longitudes and latitudes to measure it by");
        }
        return metres / units.length().metres();
    }

    private double metresPerHour(GmnsLink link) {
        if (link.speed() > 0) {
            return link.speed() * units.speed().metresPerHour();
        }
        assume(
                "Links with no speed, given " + (int) link.road().kmh() + " km/h as "
                        + link.road().label() + " roads",
                link);
        return link.road().kmh() * SpeedUnit.KMH.metresPerHour();
    }

    /** The capacity of all the link's lanes, or NaN for a connector that has none. */
    private double capacity(GmnsLink link) {
        double perLane = link.laneCapacity();
        if (perLane > 0) {
            notes.assumed().add("The column capacity is for one lane, as GMNS defines it, and is multiplied by lanes.");
        } else if (link.road() == RoadClass.CONNECTOR) {
            assume("Connectors with no capacity, which never congest", link);
            return Double.NaN;
        } else {
            perLane = link.road().laneCapacity();
            assume(
                    "Links with no capacity, given " + (int) perLane + " an hour in each lane as "
                            + link.road().label() + " roads",
                    link);
        }
        if (link.lanes() > 0) {
            return perLane * link.lanes();
        }
        assume("Links with no number of lanes, given one", link);
        return perLane;
    }

    private void assume(String what, GmnsLink link) {
        notes.assumed().count(what, "line " + link.line());
    }
}
