package org.weakmediator.game;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Distinct names, numbered from 0. */
public final class Names {
    private final List<String> names;
    private final Map<String, Integer> indices = new HashMap<>();

    public Names(List<String> names) {
        this.names = List.copyOf(names);
        for (String name : names) {
            if (indices.put(name, indices.size()) != null) {
                throw new IllegalArgumentException("The name '" + name + "' is repeated.");
            }
        }
    }

    public int size() {
        return names.size();
    }

    public String get(int index) {
        return names.get(index);
    }

    /** Returns -1 for a name that is not here. */
    public int indexOf(String name) {
        Integer index = indices.get(name);
        return index == null ? -1 : index;
    }

    public List<String> asList() {
        return names;
    }

    /** Pairs each name with its number, in order. */
    public Map<String, Double> label(double[] numbers) {
        Map<String, Double> labelled = new LinkedHashMap<>();
        for (int i = 0; i < numbers.length; i++) {
            labelled.put(names.get(i), numbers[i]);
        }
        return labelled;
    }
}
