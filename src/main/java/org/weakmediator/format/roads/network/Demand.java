package org.weakmediator.format.roads.network;

/** A number of trips from one zone to another. In a published file it may have a fraction. */
public record Demand(String origin, String destination, double trips) {}
