package org.weakmediator.format.csv.header;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.weakmediator.format.csv.cell.CellNumbers;
import org.weakmediator.format.csv.cell.Column;
import org.weakmediator.format.csv.cell.Columns;
import org.weakmediator.format.csv.cell.LooseNames;

/**
 * Judges whether a CSV row is surely a header, and not a player's row. Errors and warnings quote a row's cells as
 * column names only when it is proven a header, since a player's cells are private.
 */
final class HeaderEvidence {
    private static final Pattern GROUP = Pattern.compile("(?i)(values|beliefs)\\.[^,;\t]*");
    private static final Pattern ADDRESS = Pattern.compile("\\S@\\S");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.:]\\d{1,2}[-/.:]\\d");
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[-+−~<>(\\p{Sc} ]{0,3}[.,]?\\d");
    private static final Pattern NUMBERED = Pattern.compile("\\d{1,3}[.)] \\p{L}");
    private static final Pattern QUESTION =
            Pattern.compile("(?s)(?:\\d{1,3}[.)] )?\\S{1,40} \\S{1,40} \\S.{0,400}[?？]");
    private static final Pattern NEGATION = Pattern.compile("(?i)\\b(no|not|never|without)\\b|n't");
    private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");
    private static final int MOST_WORDS = 40;

    /** What forms and lists commonly call their first columns, folded. None is a likely answer, as "student" is. */
    private static final Set<String> COMMON_NAMES = Set.of("""
            timestamp time date starttime completiontime startdate submittedat submissiondate id responseid respondent
            respondentid name fullname firstname lastname surname username email emailaddress person player
            who wer household participant
            employeeid label reference zeitstempel emailadresse vorname nachname datum horodateur
            nom prénom adresseemail marcatemporal nombre fecha correo nome carimbodedata/hora tijdstempel naam namn navn
            """.strip().split("\\s+"));

    private enum Content {
        NUMBER,
        DATE,
        ADDRESS,
        TEXT
    }

    private final Columns known;

    HeaderEvidence(Columns known) {
        this.known = known;
    }

    /** Whether it is a name such as {@code values.cra}, whose action may be misspelt. */
    static boolean namesAGroup(String cell) {
        return GROUP.matcher(cell).matches();
    }

    static boolean holdsAnAddress(String cell) {
        return ADDRESS.matcher(cell).find();
    }

    /**
     * Whether the row with these cells is surely a header.
     *
     * @param below the cells of the next few rows
     */
    boolean prove(List<String> cells, List<List<String>> below) {
        int fullNames = 0;
        boolean sure = false;
        boolean headsNumbers = false;
        boolean headsWords = false;
        boolean holdsData = false;
        for (int i = 0; i < cells.size(); i++) {
            String cell = cells.get(i);
            List<Column> meanings = known.find(cell);
            if (meanings.isEmpty()) {
                if (CellNumbers.looksLikeOne(cell)) {
                    return false;
                }
                sure |= namesAGroup(cell);
                holdsData |= !cell.startsWith("#") && contentOf(cell) != Content.TEXT;
            } else {
                Column column = meanings.get(0);
                // A player may write "opt out", "count" or an action, but hardly "ref" or "values.car".
                if (!known.findFull(cell).isEmpty()) {
                    fullNames++;
                    sure |= column.isKeyed() || column.role() == Column.Role.REF;
                }
                headsNumbers |= column.holdsNumbers() && contentBelow(i, below) == Content.NUMBER;
                headsWords |= column.holdsNumbers() && hasWordsBelow(i, below);
            }
        }
        return sure || (!holdsData && (fullNames > 1 || (headsNumbers && !headsWords) || hasOwnNames(cells, below)));
    }

    /** Whether the cells read as another program's names: words above numbers, dates and addresses. */
    private boolean hasOwnNames(List<String> cells, List<List<String>> below) {
        Set<Content> headed = EnumSet.noneOf(Content.class);
        Set<Column> mentioned = new HashSet<>();
        int common = 0;
        boolean asks = false;
        for (int i = 0; i < cells.size(); i++) {
            String cell = cells.get(i);
            Content content = contentBelow(i, below);
            if (content != Content.TEXT && cell.codePoints().anyMatch(Character::isLetter)) {
                headed.add(content);
                asks |= QUESTION.matcher(cell).lookingAt();
                mentioned.addAll(actionsIn(cell));
            }
            common += COMMON_NAMES.contains(LooseNames.fold(cell)) ? 1 : 0;
        }
        // Any one sign could be a player's own word, so it takes two.
        return common > 1
                || mentioned.size() > 1
                || (headed.contains(Content.DATE) && !mentioned.isEmpty())
                || (!headed.isEmpty() && (common > 0 || asks));
    }

    /** The actions in a name such as "Minutes by car". A player's "no car" does not count. */
    private List<Column> actionsIn(String cell) {
        return NEGATION.matcher(cell).find()
                ? List.of()
                : NOT_LETTERS
                        .splitAsStream(cell)
                        .limit(MOST_WORDS)
                        .flatMap(word -> known.findBare(word).stream())
                        .limit(1)
                        .toList();
    }

    private static boolean hasWordsBelow(int column, List<List<String>> below) {
        return below.stream()
                .anyMatch(cells -> column < cells.size()
                        && !cells.get(column).isEmpty()
                        && contentOf(cells.get(column)) == Content.TEXT);
    }

    /** What all of a column's filled cells hold, or {@code TEXT} if they differ or there are none. */
    private static Content contentBelow(int column, List<List<String>> below) {
        List<Content> contents = below.stream()
                .filter(cells -> column < cells.size() && !cells.get(column).isEmpty())
                .map(cells -> contentOf(cells.get(column)))
                .distinct()
                .toList();
        return contents.size() == 1 ? contents.get(0) : Content.TEXT;
    }

    private static Content contentOf(String cell) {
        if (DATE.matcher(cell).lookingAt() && !CellNumbers.looksLikeOne(cell)) {
            return Content.DATE;
        }
        if (holdsAnAddress(cell)) {
            return Content.ADDRESS;
        }
        boolean numeric = STARTS_AS_NUMBER.matcher(cell).lookingAt();
        return numeric && !NUMBERED.matcher(cell).lookingAt() ? Content.NUMBER : Content.TEXT;
    }
}
