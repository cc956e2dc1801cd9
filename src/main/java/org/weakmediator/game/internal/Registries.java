package org.weakmediator.game.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;

/** Builds the tables that look up a kind of game or a mechanism by its name, including those that plug-ins add. */
public final class Registries {
    private Registries() {}

    /**
     * The built-in entries by id, in order, and then those that {@code META-INF/services} names. The built-in ones are
     * not services, so that they survive a library user's repackaging.
     *
     * @throws IllegalStateException when two have the same id
     */
    public static <T> Map<String, T> load(Class<T> service, List<T> builtIn, Function<T, String> id) {
        List<T> all = new ArrayList<>(builtIn);
        ServiceLoader.load(service, service.getClassLoader()).forEach(all::add);
        Map<String, T> byId = new LinkedHashMap<>();
        for (T entry : all) {
            if (byId.put(id.apply(entry), entry) != null) {
                throw new IllegalStateException(
                        "Two of " + service.getSimpleName() + " are named " + id.apply(entry) + "; rename one.");
            }
        }
        return Collections.unmodifiableMap(byId);
    }
}
