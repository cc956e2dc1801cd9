package org.weakmediator.format.roads.tntp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weakmediator.format.csv.cell.LooseNames;

/**
 * Where the fields of a link are in a TNTP row, counting from 0.
 *
 * @param toll is negative if the file has no tolls
 */
record LinkColumns(int from, int to, int capacity, int length, int time, int b, int power, int toll) {
    private static final int USUAL_TOLL = 8;

    /**
     * The columns that a header names, or the standard order if it does not name them all. The header matters because
     * a file may have another column where the toll usually is.
     */
    static LinkColumns of(String header) {
        List<String> names = Arrays.stream(
                        header.replaceAll("\\([^)]*\\)|;", "").split(header.contains("\t") ? "\t" : " "))
                .map(LooseNames::fold)
                .filter(name -> !name.isEmpty())
                .toList();
        int[] at = Stream.of(
                        "(init|tail|from)(node)?",
                        "(term|head|to)(node)?",
                        "capacity",
                        "length",
                        "freeflow(travel)?time|fftt?|ftime",
                        "b|alpha",
                        "power|beta")
                .mapToInt(pattern -> indexOf(names, pattern))
                .toArray();
        return Arrays.stream(at).allMatch(index -> index >= 0)
                ? new LinkColumns(at[0], at[1], at[2], at[3], at[4], at[5], at[6], indexOf(names, "toll.*"))
                : new LinkColumns(0, 1, 2, 3, 4, 5, 6, USUAL_TOLL);
    }

    private static int indexOf(List<String> names, String pattern) {
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).matches(pattern))
                .findFirst()
                .orElse(-1);
    }
}
