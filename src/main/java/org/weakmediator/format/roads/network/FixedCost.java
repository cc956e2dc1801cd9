package org.weakmediator.format.roads.network;

import org.weakmediator.format.roads.text.RoadFile;
import org.weakmediator.game.json.Json;

/**
 * The minutes that a link costs besides its time.
 *
 * @param perLength minutes for each unit of length
 * @param perToll minutes for each unit of toll
 */
public record FixedCost(double perLength, double perToll) {
    /** The cost of a link on this line of its file. It notes a toll that goes unpriced. */
    public double of(double length, double toll, RoadFile file, long line, ImportNotes notes) {
        if (toll != 0 && perToll == 0) {
            notes.leftOut()
                    .count("Tolls, which count only with " + notes.wording().option("tollCost"), "line " + line);
        }
        double minutes = perLength * length + perToll * toll;
        if (minutes < 0 || minutes > Json.LARGEST_NUMBER) {
            throw file.error(
                    line, "its length and toll give a fixed cost of " + minutes + ", which is not from 0 to 1e15");
        }
        return minutes;
    }

    /** Notes the rates that are not 0. */
    public void describe(ImportNotes notes) {
        if (perLength > 0) {
            notes.assumed().add("Each unit of a link's length costs a fixed " + perLength + " minutes.");
        }
        if (perToll > 0) {
            notes.assumed().add("Each unit of a link's toll costs a fixed " + perToll + " minutes.");
        }
    }
}
