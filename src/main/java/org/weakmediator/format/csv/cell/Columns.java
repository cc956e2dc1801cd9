package org.weakmediator.format.csv.cell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.Names;

/** The columns that a game's batches may have. */
public final class Columns {
    private static final int MOST_PAIRS = 10_000;
    private static final int MOST_DESCRIBED = 20;

    private final List<Column> all = new ArrayList<>();
    private final LooseNames<Column> byFullName = new LooseNames<>();
    private final LooseNames<Column> byBareName = new LooseNames<>();

    public Columns(DescribedGame game) {
        List<String> traits = game.newTraitReader().fields();
        add(Column.of(Column.Role.REF, "ref"));
        add(Column.of(Column.Role.OPT_OUT, "optOut"));
        add(Column.of(Column.Role.COUNT, "count"));
        for (String trait : traits) {
            switch (trait) {
                case "beliefs" -> addEach(trait, game.dimensions());
                case "effects" -> addPairs(trait, game.actions(), game.aggregators());
                case "influence" -> addPairs(trait, game.actions(), game.dimensions());
                default -> add(Column.of(Column.Role.NUMBER, trait));
            }
        }
        add(Column.of(Column.Role.ALLOWED, "allowed"));
        addEach("values", game.actions());
    }

    public List<Column> all() {
        return all;
    }

    /** Everything that a header cell may mean. A full name outranks a bare one. */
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

    private void addEach(String group, Names names) {
        for (String name : names.asList()) {
            Column column = Column.of(Column.Role.NUMBER, group, name);
            add(column);
            byBareName.put(name, column);
        }
    }

    private void addPairs(String group, Names actions, Names coordinates) {
        if ((long) actions.size() * coordinates.size() <= MOST_PAIRS) {
            for (String action : actions.asList()) {
                coordinates.asList().forEach(name -> add(Column.of(Column.Role.NUMBER, group, action, name)));
            }
        }
    }

    private void add(Column column) {
        all.add(column);
        byFullName.put(column.name(), column);
    }
}
