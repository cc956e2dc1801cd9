package org.weakmediator.format.csv.cell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.game.spi.TypeColumn;

/** The columns that a game's batches may have. */
public final class Columns {

    private static final int MOST_DESCRIBED = 20;

    private final List<Column> all = new ArrayList<>();
    private final LooseNames<Column> byFullName = new LooseNames<>();
    private final LooseNames<Column> byBareName = new LooseNames<>();

    public Columns(SessionGame game) {

        add(Column.of(Column.Role.REF, "ref"));
        add(Column.of(Column.Role.OPT_OUT, "optOut"));
        add(Column.of(Column.Role.COUNT, "count"));
        game.traitColumns().forEach(this::addField);
        if (game.actions().size() > 0) {
            add(Column.of(Column.Role.ALLOWED, "allowed"));
            TypeColumn.numbers("values", game.actions()).forEach(this::addField);
        }
    }

    public List<Column> all() {
        return all;
    }

    /**
     * Every column that a header cell may mean. A full name, such as {@code values.car}, outranks a bare one, such as
     * {@code car}.
     */
    public List<Column> find(String cell) {
        List<Column> found = byFullName.find(cell);
        return found.isEmpty() ? findBare(cell) : found;
    }

    public List<Column> findFull(String cell) {
        return byFullName.find(cell);
    }

    public List<Column> findBare(String cell) {
        return byBareName.find(cell);
    }

    /** The names for an error message: all of them, or where they are many, one example of each group. */
    public String describe() {
        if (all.size() <= MOST_DESCRIBED) {
            return all.stream().map(Column::name).collect(Collectors.joining(", "));
        }
        Map<String, String> firstOfGroup = new LinkedHashMap<>();
        all.forEach(column -> firstOfGroup.putIfAbsent(column.path().get(0), column.name()));
        return String.join(", ", firstOfGroup.values()) + " and the like";
    }

    private void addField(TypeColumn field) {
        Column column = new Column(field.isText() ? Column.Role.TEXT : Column.Role.NUMBER, field.path());
        add(column);
        if (field.path().size() == 2) {
            byBareName.put(field.path().get(1), column);
        }
    }

    private void add(Column column) {
        all.add(column);
        byFullName.put(column.name(), column);
    }
}
