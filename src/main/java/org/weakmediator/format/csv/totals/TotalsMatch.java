package org.weakmediator.format.csv.totals;

/**
 * How one row's numbers agree with the sums and means of other rows, and what that says of the row. Evidence is in
 * bits: a player would agree as well by chance about once in 2^bits.
 */
final class TotalsMatch {
    enum Verdict {
        PLAYER,
        DOUBTFUL,
        SUMMARY
    }

    private final long rows;
    private int hits;
    private int misses;

    // How many numbers match a sum, and how many a mean. Columns that any player might match, such as one of zeros,
    // count as neither.
    private int summed;
    private int averaged;

    private double bits;
    private double supportingBits;
    private int extraDecimals;
    private boolean rounded;
    private boolean anyMean;
    private boolean countIsSum;
    private boolean countIsMean;
    private boolean dwarfs;

    TotalsMatch(long rows) {
        this.rows = rows;
    }

    void miss() {
        misses++;
    }

    void countIsSum(double evidence) {
        countIsSum = evidence > 0;
        isSum(evidence, true, false);
    }

    void countIsMean() {
        hits++;
        countIsMean = true;
    }

    void isSum(double evidence, boolean exact, boolean dwarfsTheRest) {
        note(evidence, exact);
        summed += evidence > 0 ? 1 : 0;
        dwarfs |= evidence > 0 && dwarfsTheRest;
    }

    /** @param moreDecimals how many more decimals the number has than any of those averaged */
    void isMean(double evidence, boolean exact, int moreDecimals) {
        note(evidence, exact);
        anyMean = true;
        if (evidence > 0) {
            averaged++;
            extraDecimals = Math.max(extraDecimals, moreDecimals);
        }
    }

    /** Counts an earlier match that this one bears out, as a second subtotal does the first. */
    void supportBy(TotalsMatch earlier) {
        supportingBits = earlier.bits;
    }

    /** Whether every number agrees. Sums beside means agree by chance too easily, unless the evidence is strong. */
    boolean isComplete() {
        return hits > 0 && misses == 0 && !(countIsMean && summed > 0) && (!isMixed() || bits >= 12);
    }

    /** Whether every number agrees, and at least one in a way that not just any player's would. */
    boolean isTelling() {
        return isComplete() && summed + averaged > 0;
    }

    boolean isOfSums() {
        return isComplete() && summed > 0;
    }

    /** Whether the match could say anything of a row that is not labelled a total. For most rows it cannot. */
    boolean deservesALook() {
        return isComplete() || summed > 1;
    }

    boolean repeatsOneRow() {
        return rows == 1 && isComplete();
    }

    boolean isBetterThan(TotalsMatch other) {
        return isComplete() == other.isComplete() ? bits > other.bits : isComplete();
    }

    /** Whether the row is likely a total of the rows below it. */
    boolean suggestsATopRow() {
        return isTelling() && ((summed > 0 && bits >= 8) || extraDecimals >= 2);
    }

    /**
     * Judges the row from this match and its label.
     *
     * @param atEnd whether no player follows the row
     * @param rowsAbove how many rows came before. Each was a chance for a coincidence, so a row amid them needs more
     *     evidence.
     */
    Verdict verdict(RowLabels.Label label, boolean atEnd, long rowsAbove) {
        double discount = atEnd ? 0 : 2 + ColumnTotals.log2(Math.max(1, (double) rowsAbove));
        if (label == RowLabels.Label.TOTAL) {
            return (hits > 0 && misses == 0) || (summed > 0 && bits >= 6) ? Verdict.SUMMARY : Verdict.DOUBTFUL;
        }
        if (!isTelling()) {
            boolean mostlySums = summed > Math.max(1, misses) && bits - discount >= (label.standsOut() ? 6 : 12);
            boolean oddCopy = isComplete() && (atEnd ? label.standsOut() : label == RowLabels.Label.HINT && rows == 1);
            return mostlySums || oddCopy ? Verdict.DOUBTFUL : Verdict.PLAYER;
        }
        if (label == RowLabels.Label.UNUSUAL_NAME) {
            Verdict asOdd = ofOddRow(RowLabels.Label.ODD, atEnd);
            boolean mayBeAverage = summed == 0 && extraDecimals < 2;
            return asOdd == Verdict.SUMMARY && mayBeAverage ? Verdict.DOUBTFUL : asOdd;
        }
        if (label.standsOut()) {
            return ofOddRow(label, atEnd);
        }
        boolean beyondChance = isBeyondChance(label, bits - discount);
        if (label == RowLabels.Label.IN_SERIES) {
            return beyondChance ? Verdict.DOUBTFUL : Verdict.PLAYER;
        }
        boolean doubtful = atEnd ? !rounded || bits >= 5 : bits - discount >= (summed > 1 ? 6 : 12);
        return beyondChance ? Verdict.SUMMARY : doubtful ? Verdict.DOUBTFUL : Verdict.PLAYER;
    }

    /** The verdict on a row whose label sets it apart, for which a little arithmetic is enough. */
    private Verdict ofOddRow(RowLabels.Label label, boolean atEnd) {
        boolean hinted = label == RowLabels.Label.HINT;
        boolean exactTwice = !rounded && summed + averaged > 1;
        boolean summary = atEnd
                ? exactTwice
                        || bits >= 6
                        || extraDecimals > 0
                        || (summed > 0 && !rounded && bits >= 3 && label != RowLabels.Label.ODD)
                        || (hinted && !rounded)
                : (summed > 0 && (hinted || bits >= 8 || supportingBits > 0))
                        || extraDecimals >= 2
                        || (hinted && exactTwice);
        return summary ? Verdict.SUMMARY : atEnd || !rounded || bits >= 7 ? Verdict.DOUBTFUL : Verdict.PLAYER;
    }

    /**
     * Whether the match is too good for chance, in a row whose label looks like the others. A player can well be
     * average, so a mean needs more than its value.
     */
    private boolean isBeyondChance(RowLabels.Label label, double evidence) {
        boolean sums = (countIsSum && summed >= 3 && evidence >= 9)
                || (rows >= 3 && summed >= 2 && evidence >= 12)
                || (rows >= 3 && countIsSum && evidence >= 16)
                || (rows >= 5 && dwarfs && evidence >= 7);
        boolean borneOut = supportingBits > 0 && summed + averaged > 1 && evidence + supportingBits >= 16;
        boolean computed = evidence >= 8 && extraDecimals >= (label == RowLabels.Label.NONE ? 2 : 4);
        return !isMixed() && (sums || borneOut || computed);
    }

    private boolean isMixed() {
        return anyMean && summed > (countIsSum ? 1 : 0);
    }

    private void note(double evidence, boolean exact) {
        hits++;
        bits += evidence;
        rounded |= !exact;
    }
}
