package org.weakmediator.format.csv.cell;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds things by names as people type them: in any letter case, with or without spaces, hyphens and underscores. */
public final class LooseNames<T> {
    private final Map<String, List<T>> exact = new HashMap<>();
    private final Map<String, List<T>> loose = new HashMap<>();

    public void put(String name, T meaning) {
        exact.computeIfAbsent(name, key -> new ArrayList<>(1)).add(meaning);
        loose.computeIfAbsent(fold(name), key -> new ArrayList<>(1)).add(meaning);
    }

    /** Everything that the text may mean. An exact spelling outranks the others. */
    public List<T> find(String text) {
        List<T> found = exact.get(text);
        return found != null ? found : loose.getOrDefault(fold(text), List.of());
    }

    /** Strips white space from both ends, with the no-break spaces and invisible marks that pasting leaves. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    /** The form in which names are compared: in lower case, without spaces, hyphens or underscores. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(c -> !isSpace(c) && c != '_' && c != '-')
                .forEach(folded::appendCodePoint);
        return folded.toString();
    }
}
