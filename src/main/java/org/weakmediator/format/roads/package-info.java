/**
 * Turns a published road network into a session of the kind {@code network}, and reads published flows.
 *
 * <p>Start at {@link org.weakmediator.format.roads.RoadImport}. It has {@code tntp} or {@code gmns} read the files into
 * the records of {@code network}, and {@code demand} turn the trips into players. Bad input is an
 * {@link org.weakmediator.game.InvalidInputException} whose message names the file and the line.
 */
@NullMarked
package org.weakmediator.format.roads;

import org.jspecify.annotations.NullMarked;
