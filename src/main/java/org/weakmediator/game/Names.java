package org.weakmediator.game;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An immutable list of distinct names, such as a game's actions, with look-up by name and by index from 0. */
public final class Names {
    private final List<String> names;
    private final Map<String, Integer> indices = new HashMap<>();

    /**
     * Numbers the names in the order given.
     *
     * @throws IllegalArgumentException if a name is repeated
     */
    public Names(List<String> names) {
        this.names = List.copyOf(names);
        for (String name : names) {
            if (indices.put(name, indices.size()) != null) {
                throw new IllegalArgumentException("The name '" + name + "' is repeated.");
            }
        }
    }

    /** How many names there are. */
    public int size() {
        return names.size();
    }

    /**
     * The name at an index.
     *
     * @throws IndexOutOfBoundsException unless the index is at least 0 and below {@link #size}
     */
    public String get(int index) {
        return names.get(index);
    }

    /** The index of a name, or -1 when it is not here. */
    public int indexOf(String name) {
        Integer index = indices.get(name);
        return index == null ? -1 : index;
    }

    /** The names in order, as an unmodifiable list. */
    public List<String> asList() {
        return names;
    }

    /**
     * A map from each name to the number at its index in the array, in the names' order.
     *
     * @throws IndexOutOfBoundsException if there are more numbers than names
     */
    public Map<String, Double> label(double[] numbers) {
        Map<String, Double> labelled = new LinkedHashMap<>();
        for (int i = 0; i < numbers.length; i++) {
            labelled.put(names.get(i), numbers[i]);
        }
        return labelled;
    }
}
