package org.weakmediator.format.csv.totals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.csv.cell.CsvRows;
import org.weakmediator.format.csv.cell.RowNumbers;
import org.weakmediator.format.csv.totals.RowLabels.Label;
import org.weakmediator.format.csv.totals.TotalsMatch.Verdict;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchWarnings;

/**
 * Finds the rows of a CSV batch that are not players: totals, subtotals, averages and the notes below them.
 *
 * <p>A row is compared with all the rows above it and with its own section. It is refused when label and arithmetic
 * leave no real doubt, and taken with a warning when they leave some.
 */
public final class SummaryRows {
    /** The most suspects in a row that can be a footer. A longer run is not one. */
    private static final int LONGEST_FOOTER = 12;

    private static final String MAY_BE_TOTALS =
            "may be a row of totals or averages, but is taken as a player; delete it if it is no player.";
    private static final String MAY_BE_A_NOTE =
            "has only a label, so it may be a note or a heading, but it takes a seat; delete it if it is no player.";

    /**
     * A row that may not be a player. It has a verdict for each case: {@code amid} if players follow it, and
     * {@code atEnd} if it is part of the file's end.
     */
    private record Suspect(long row, Verdict amid, Verdict atEnd, String warning) {}

    private final RowLabels labels;
    private final RowNumbers numbers;
    private final BatchWarnings warnings;
    private final RunningTotals all;
    private final RunningTotals belowFirst;
    private @Nullable RowNumbers first;
    private long firstRow;

    /** The rows since the last subtotal, heading or empty row. */
    private RunningTotals section;

    /** The match of the subtotal that ended the section before, if one did. */
    private @Nullable TotalsMatch subtotalAbove;

    /** The suspects since the last plain player. */
    private final List<Suspect> suspects = new ArrayList<>();

    /** The totals without the suspects, which a second row of a footer would give. */
    private @Nullable RunningTotals aboveSuspects;

    private @Nullable TotalsMatch firstSuspect;

    private long previousRow;
    private int gaps;

    /** @param numbers holds each row's numbers by the time that it is checked */
    public SummaryRows(RowLabels labels, RowNumbers numbers, BatchWarnings warnings) {
        this.labels = labels;
        this.numbers = numbers;
        this.warnings = warnings;
        all = new RunningTotals(numbers.slots());
        belowFirst = new RunningTotals(numbers.slots());
        section = new RunningTotals(numbers.slots());
    }

    /**
     * Judges the next row, and refuses the file or warns if it or a suspect above it seems to be no player.
     *
     * @param chooses whether the row opts out, or names allowed actions or places, as no formula does
     */
    public void check(CsvRows.Row row, boolean chooses, boolean last) {
        boolean afterGap = previousRow > 0 && row.number() > previousRow + 1;
        if (afterGap) {
            gaps = Math.min(2, gaps + 1);
            startSection(section.rows() == 0 ? subtotalAbove : null);
        }
        Label label = chooses ? Label.IN_SERIES : labels.of(row, afterGap && gaps == 1);
        if (last && previousRow > 0 && labels.startsAsFooter(row)) {
            throw refusal(row.number(), row.firstFilled());
        }
        previousRow = row.number();
        if (numbers.isEmpty() && !chooses) {
            checkLoneLabel(row, label);
        } else {
            checkNumbers(row, label, chooses);
        }
        if (last) {
            finish();
        }
    }

    /**
     * The error to give for a row that cannot be read: a complaint about a footer, if it or one just above it seems to
     * be one, or else the fault itself.
     */
    public BadBatchException explain(BadBatchException fault, CsvRows.Row row) {
        boolean note = row.filled() <= 2;
        boolean footer = suspects.stream()
                .anyMatch(suspect -> suspect.atEnd() == Verdict.SUMMARY && (note || suspect.row() == row.number()));
        return footer || (first != null && labels.startsWithStrayTotal(row)) ? refusal(row.number(), -1) : fault;
    }

    private void checkLoneLabel(CsvRows.Row row, Label label) {
        if (label == Label.TOTAL || (first != null && label != Label.IN_SERIES)) {
            Verdict amid = label.standsOut() ? Verdict.DOUBTFUL : Verdict.PLAYER;
            suspect(new Suspect(row.number(), amid, Verdict.DOUBTFUL, MAY_BE_A_NOTE));
        } else {
            clearSuspects();
        }
        if (label.standsOut()) {
            startSection(section.rows() == 0 ? subtotalAbove : null);
        } else {
            add();
        }
    }

    private void checkNumbers(CsvRows.Row row, Label plainLabel, boolean chooses) {
        TotalsMatch match = bestMatch();
        Label label = plainLabel;
        Verdict amid = Verdict.PLAYER;
        Verdict atEnd = Verdict.PLAYER;
        if (label == Label.TOTAL || match.deservesALook()) {
            boolean mayHint = label != Label.TOTAL && !chooses && (match.isTelling() || match.repeatsOneRow());
            label = mayHint ? labels.byWords(row, label) : label;
            amid = match.verdict(label, false, all.rows());
            atEnd = match.verdict(label, true, all.rows());
        }
        if (atEnd == Verdict.PLAYER && labels.namesAnExtreme(row) && all.hasExtremes(numbers)) {
            atEnd = Verdict.DOUBTFUL;
        }
        if (amid == Verdict.SUMMARY) {
            throw refusal(row.number(), -1);
        }
        if (atEnd != Verdict.PLAYER || (label.standsOut() && !suspects.isEmpty())) {
            suspect(new Suspect(row.number(), amid, atEnd, MAY_BE_TOTALS));
            firstSuspect = firstSuspect == null && match.isTelling() ? match : firstSuspect;
        } else {
            clearSuspects();
        }
        if (first == null && !numbers.isEmpty()) {
            first = new RowNumbers(numbers);
            firstRow = label == Label.TOTAL ? 0 : row.number();
        } else {
            belowFirst.add(numbers);
        }
        all.add(numbers);
        section.add(numbers);
        if (label.standsOut() || (match.isOfSums() && label != Label.IN_SERIES)) {
            startSection(match.isOfSums() ? match : null);
        }
        if (!label.standsOut() || (atEnd == Verdict.PLAYER && !match.repeatsOneRow())) {
            labels.learn(row);
        }
    }

    private TotalsMatch bestMatch() {
        TotalsMatch best = all.match(numbers);
        if (section.rows() != all.rows()) {
            TotalsMatch match = section.match(numbers);
            if (subtotalAbove != null && match.isOfSums()) {
                match.supportBy(subtotalAbove);
            }
            best = match.isBetterThan(best) ? match : best;
        }
        if (aboveSuspects != null) {
            TotalsMatch match = aboveSuspects.match(numbers);
            if (firstSuspect != null && firstSuspect.isOfSums() != match.isOfSums()) {
                match.supportBy(firstSuspect);
            }
            best = match.isBetterThan(best) ? match : best;
        }
        return best;
    }

    private void add() {
        all.add(numbers);
        belowFirst.add(numbers);
        section.add(numbers);
    }

    private void startSection(@Nullable TotalsMatch subtotal) {
        subtotalAbove = subtotal;
        if (section.rows() > 0) {
            section = new RunningTotals(numbers.slots());
        }
    }

    private void suspect(Suspect suspect) {
        if (suspects.size() == LONGEST_FOOTER) {
            clearSuspects();
        }
        if (suspects.isEmpty()) {
            aboveSuspects = new RunningTotals(all);
        }
        suspects.add(suspect);
    }

    /**
     * Forgets the suspects, and warns of those that are doubtful amid players. More rows have followed them, so they
     * were not the file's end.
     */
    private void clearSuspects() {
        for (Suspect suspect : suspects) {
            if (suspect.amid() == Verdict.DOUBTFUL) {
                warnings.row(suspect.row(), suspect.warning());
            }
        }
        suspects.clear();
        aboveSuspects = null;
        firstSuspect = null;
    }

    private void finish() {
        for (Suspect suspect : suspects) {
            if (suspect.atEnd() == Verdict.SUMMARY) {
                throw refusal(suspect.row(), -1);
            }
        }
        // Only a warning, since the first row is where a refused player is told to go.
        if (first != null && firstRow > 0 && belowFirst.match(first).suggestsATopRow()) {
            warnings.lastRows(List.of(firstRow), MAY_BE_TOTALS);
        }
        for (String warning : List.of(MAY_BE_TOTALS, MAY_BE_A_NOTE)) {
            warnings.lastRows(doubted(warning), warning);
        }
    }

    private List<Long> doubted(String warning) {
        return suspects.stream()
                .filter(suspect ->
                        suspect.atEnd() != Verdict.PLAYER && suspect.warning().equals(warning))
                .map(Suspect::row)
                .toList();
    }

    /**
     * The error for a footer. It blames the first row that is surely part of one, and mentions the rest so that all can
     * be deleted at once.
     */
    private BadBatchException refusal(long row, int column) {
        long blamed = suspects.stream()
                .filter(suspect -> suspect.atEnd() == Verdict.SUMMARY)
                .mapToLong(Suspect::row)
                .findFirst()
                .orElse(row);
        List<Long> rows = new ArrayList<>(doubted(MAY_BE_TOTALS));
        rows.addAll(doubted(MAY_BE_A_NOTE));
        rows.add(row);
        String others = rows.stream()
                .filter(other -> other != blamed)
                .distinct()
                .sorted()
                .map(other -> "row " + other)
                .collect(Collectors.joining(", "));
        return BadBatchException.inCell(
                "malformed-csv",
                blamed,
                blamed == row ? column : -1,
                "",
                "this looks like a row of totals or averages; delete it, or if it is a player, move it up to be the"
                        + " first row below the header." + (others.isEmpty() ? "" : " Check " + others + " too."));
    }
}
