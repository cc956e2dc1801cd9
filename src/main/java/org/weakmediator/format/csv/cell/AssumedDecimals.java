package org.weakmediator.format.csv.cell;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchWarnings;
import org.weakmediator.game.Range;

/**
 * Checks the numbers like 1.200 that were read as decimals only because the file's separator implies it. Beside whole
 * numbers in the hundreds they are more likely thousands, and the file is refused. Otherwise they stand, with a
 * warning.
 */
public final class AssumedDecimals {
    private final @Nullable Range valueRange;

    /**
     * What has been seen in each group of columns, by the first name in their path. Values compare with other values,
     * but not with weights.
     */
    private final Map<String, Group> groups = new LinkedHashMap<>();

    private static final class Group {
        double largestWhole;
        double smallestAssumed = Double.POSITIVE_INFINITY;
        boolean endsInZero;
        long row;
        int index;
        String name = "";

        /**
         * Whether the assumed decimals are more likely thousands. A program that writes 1.200 for 1.2 writes 900.000
         * for 900, so a last zero counts for thousands.
         */
        boolean suggestsThousands() {
            double ratio = largestWhole / smallestAssumed;
            return largestWhole >= 100 ? endsInZero || ratio >= 5 : endsInZero && ratio >= 10;
        }
    }

    public AssumedDecimals(@Nullable Range valueRange) {
        this.valueRange = valueRange;
    }

    void noteWhole(Column column, double value) {
        Group group = groupOf(column);
        group.largestWhole = Math.max(group.largestWhole, Math.abs(value));
    }

    void noteAssumed(Column column, double value, boolean endsInZero, long row, int index) {
        String field = column.path().get(0);
        if (field.equals("beliefs")
                || (field.equals("values") && valueRange != null && !valueRange.contains(Math.rint(1000 * value)))) {
            return;
        }
        Group group = groupOf(column);
        if (group.row == 0) {
            group.row = row;
            group.index = index;
            group.name = column.name();
        }
        group.smallestAssumed = Math.min(group.smallestAssumed, Math.abs(value));
        group.endsInZero |= endsInZero;
    }

    /** Refuses the file if any group's assumed decimals look like thousands, and otherwise warns of them. */
    void judge(char mark, BatchWarnings warnings) {
        for (Group group : groups.values()) {
            if (group.row == 0) {
                continue;
            }
            if (group.suggestsThousands()) {
                throw BadBatchException.inCell(
                        "invalid-field",
                        group.row,
                        group.index,
                        group.name,
                        group.name + " " + CellNumbers.ambiguity(mark) + ".");
            }
            warnings.cell(
                    group.row,
                    group.index,
                    "the " + (mark == '.' ? "point" : "comma") + " here and in numbers like it is read as a decimal"
                            + " mark, though no number in the file proves it one. If it separates thousands, remove it.");
        }
    }

    private Group groupOf(Column column) {
        return groups.computeIfAbsent(column.path().get(0), field -> new Group());
    }
}
