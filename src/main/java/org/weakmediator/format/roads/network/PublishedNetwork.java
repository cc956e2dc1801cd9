package org.weakmediator.format.roads.network;

import java.util.List;

/**
 * What a folder's files hold.
 *
 * @param name what the files call the network
 * @param demand the trips in the order of their file. They may name zones that the network lacks.
 */
public record PublishedNetwork(String name, RoadNetwork network, List<Demand> demand) {}
