package org.weakmediator.evidence;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Flattens any JSON output into named numbers, so that the audit needs to know nothing about a mechanism. */
final class Features {
    private static final int LONGEST_LISTED = 8;

    private Features() {}

    static Map<String, Double> of(JsonNode output) {
        Map<String, Double> features = new HashMap<>();
        add("", output, features);
        return features;
    }

    private static void add(String name, JsonNode node, Map<String, Double> features) {
        if (node.isNumber()) {
            features.merge(name, node.doubleValue(), Double::sum);
        } else if (node.isString()) {
            features.put(name + "=" + node.stringValue(), 1.0);
        } else if (node.isObject()) {
            node.properties().forEach(member -> add(name + "/" + member.getKey(), member.getValue(), features));
        } else if (node.size() <= LONGEST_LISTED) {
            IntStream.range(0, node.size()).forEach(i -> add(name + "/" + i, node.get(i), features));
        } else {
            add(name + "/first", node.get(0), features);
            add(name + "/last", node.get(node.size() - 1), features);
            for (JsonNode item : node) {
                if (item.isIntegralNumber()) {
                    features.merge(name + "/count of " + item, 1.0, Double::sum);
                } else {
                    add(name + "/sum", item, features);
                }
            }
        }
    }
}
