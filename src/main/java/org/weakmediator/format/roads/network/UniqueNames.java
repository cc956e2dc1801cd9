package org.weakmediator.format.roads.network;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes names that a game accepts: all different, short enough, and with no {@code |} or control characters. */
public final class UniqueNames {
    // A game allows 200 characters, which leaves room for two of these and the words around them.
    private static final int LONGEST_PART = 90;
    private static final int LONGEST = 190;
    private static final Pattern SPACES = Pattern.compile("[\\p{Cc}\\p{Z}]+");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /** A text from a file, made fit to be a part of a name. */
    public static String part(String text) {
        // Accents are composed, as a keyboard types them, since a player must match a zone's name.
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        return cut(SPACES.matcher(composed).replaceAll(" ").replace('|', '/').strip(), LONGEST_PART);
    }

    public boolean isTaken(String name) {
        return taken.contains(name);
    }

    /** Takes a name made of {@linkplain #part parts}, and adds a number to it if it was taken before. */
    public String take(String wanted) {
        String stem = wanted.isBlank() ? "unnamed" : cut(wanted, LONGEST);
        String name = stem;
        while (!taken.add(name)) {
            name = stem + " #" + (repeats.merge(stem, 1, Integer::sum) + 1);
        }
        return name;
    }

    private static String cut(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        boolean splitsPair = Character.isHighSurrogate(text.charAt(longest - 1));
        return text.substring(0, splitsPair ? longest - 1 : longest).strip();
    }
}
