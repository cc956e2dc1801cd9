package org.weakmediator.format.roads.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What an import has to tell its user: what it assumed, what it left out, and what needs a second look. */
public final class ImportNotes {
    private final Section assumed = new Section();
    private final Section leftOut = new Section();
    private final Section warnings = new Section();
    private final Wording wording;

    public ImportNotes(Wording wording) {
        this.wording = wording;
    }

    /** A list of sentences. One that holds for many links or nodes appears once, with their number. */
    public static final class Section {
        private final Map<String, Tally> tallies = new LinkedHashMap<>();

        private record Tally(long count, String first) {}

        public void add(String sentence) {
            tallies.put(sentence, new Tally(0, ""));
        }

        /**
         * Counts one more case of something.
         *
         * @param what a phrase in the plural, such as "Links from a node to itself"
         * @param where where this case is, such as "line 7". Only the first is kept.
         */
        public void count(String what, String where) {
            tallies.merge(what, new Tally(1, where), (old, added) -> new Tally(old.count() + 1, old.first()));
        }

        public List<String> sentences() {
            List<String> sentences = new ArrayList<>();
            tallies.forEach((text, tally) -> sentences.add(
                    tally.count() == 0
                            ? text
                            : text + ": " + number(tally.count()) + (tally.count() == 1 ? " (" : " (first: ")
                                    + tally.first() + ")."));
            return sentences;
        }
    }

    public Wording wording() {
        return wording;
    }

    public Section assumed() {
        return assumed;
    }

    public Section leftOut() {
        return leftOut;
    }

    public Section warnings() {
        return warnings;
    }

    /** A count for a note, with its thousands apart. */
    public static String number(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** A number for a note, with its thousands apart and at most three decimals. */
    public static String number(double x) {
        return String.format(Locale.ROOT, "%,.3f", x).replaceFirst("\\.?0+$", "");
    }
}
