package org.weakmediator.session.definition;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.weakmediator.game.json.Field;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Checks a session's {@code form}: the organiser's wording for the player's page. The engine never reads it. No default
 * is written into it, so that it comes back as she wrote it.
 */
final class FormRules {
    private static final List<String> STYLES = List.of("each", "favourite", "window");
    private static final List<String> QUESTIONS = List.of(
            "values",
            "favourite",
            "mind",
            "secondFavourite",
            "secondMind",
            "arrival",
            "departure",
            "wait",
            "weight",
            "sensitivity",
            "origin",
            "destination",
            "beliefs");

    private static final int LONGEST_INTRO = 2000;
    private static final int LONGEST_QUESTION = 500;
    private static final int LONGEST_UNIT = 100;
    private static final int MOST_AXES = 2;
    private static final int MOST_OPTIONS = 10_000;

    private FormRules() {}

    /**
     * Checks a form, and drops its null fields.
     *
     * @param actions the names of the game's actions, or none if it has no list
     */
    static void check(Field form, List<String> actions) {
        ifGiven(form.get("intro"), intro -> intro.lines(LONGEST_INTRO));
        Field style = form.get("style");
        String chosen = style.isPresent() ? style.oneOf(STYLES) : "each";
        Field axes = form.get("axes");
        List<Integer> options = axes.isPresent() ? optionCounts(axes) : List.of();
        Field span = form.get("span");
        long covered = span.isPresent() ? span.wholeNumber(1, MOST_OPTIONS) : 1;
        ifGiven(form.get("end"), Field::text);
        ifGiven(form.get("asksWait"), Field::flag);
        ifGiven(form.get("sensitivityPerWeight"), rate -> rate.number(x -> x > 0, "above 0"));
        ifGiven(form.get("questions"), FormRules::checkQuestions);
        ifGiven(form.get("earlierRuns"), FormRules::checkEarlierRuns);
        form.refuseUnknown();

        if (options.isEmpty() && !chosen.equals("each")) {
            throw axes.invalid("is required for the style " + chosen);
        }
        if (options.size() > 1 && chosen.equals("window")) {
            throw axes.invalid("must have exactly one axis for the style window");
        }
        if (options.isEmpty() && covered > 1) {
            throw span.invalid("needs axes if it is over 1, since it counts options of the last axis");
        }
        if (!options.isEmpty()) {
            int last = options.get(options.size() - 1);
            if (covered > last) {
                throw span.invalid("must be at most " + last + ", the number of options of the last axis");
            }
            checkGrid(axes, options.size() > 1 ? options.get(0) : 1, last - covered + 1, actions.size());
            checkOrder(axes, (int) covered, actions);
        }
        dropNulls(form.node());
    }

    /** The game's actions are the cells of the axes' grid, row by row, so there must be as many of each. */
    private static void checkGrid(Field axes, long rows, long columns, int actions) {
        if (actions == 0) {
            throw axes.invalid("needs a game with a list of actions; leave it out for this one");
        }
        if (rows * columns != actions) {
            throw axes.invalid("must describe the game's " + actions + " actions, but describes " + rows * columns
                    + ": the options of the first axis, if there are two, times those of the last less span plus 1");
        }
    }

    /**
     * The page finds a cell's action by its position, so actions in another order would swap players' answers. That shows
     * where an action is named after a cell, as "A 15:00" is, or "15:00–17:00" for a span.
     */
    private static void checkOrder(Field axes, int span, List<String> actions) {
        List<List<String>> options = axes.items().stream()
                .map(axis ->
                        axis.get("options").items().stream().map(Field::text).toList())
                .toList();
        List<String> columns = options.get(options.size() - 1);
        int width = columns.size() - span + 1;
        Map<String, Integer> cells = new HashMap<>();
        for (int cell = 0; cell < actions.size(); cell++) {
            String row = options.size() > 1 ? options.get(0).get(cell / width) + " " : "";
            cells.put(row + columns.get(cell % width), cell);
        }
        for (int action = 0; action < actions.size(); action++) {
            String name = actions.get(action);
            int cell = cells.getOrDefault(span > 1 ? name.replaceFirst("–[^–]*$", "") : name, action);
            if (cell != action) {
                throw axes.invalid("must be in the order of the game's actions, but '" + name + "' is number "
                        + (cell + 1) + " here and number " + (action + 1) + " there");
            }
        }
    }

    private static List<Integer> optionCounts(Field axes) {
        if (axes.node().isArray() && axes.node().size() > MOST_AXES) {
            throw axes.invalid("must have 1 or 2 axes");
        }
        return axes.items().stream().map(FormRules::optionCount).toList();
    }

    private static int optionCount(Field axis) {
        axis.get("name").text();
        Field options = axis.get("options");
        if (options.node().isArray() && options.node().size() > MOST_OPTIONS) {
            throw options.invalid("must have at most " + MOST_OPTIONS + " options");
        }
        Set<String> seen = new HashSet<>();
        for (Field option : options.items()) {
            if (option.text().isBlank()) {
                throw option.invalid("must not be blank");
            }
            if (!seen.add(option.text())) {
                throw option.invalid("repeats the option '" + option.text() + "'; give each once");
            }
        }
        ifGiven(axis.get("ordered"), Field::flag);
        axis.refuseUnknown();
        return seen.size();
    }

    private static void checkQuestions(Field questions) {
        for (String id : QUESTIONS) {
            ifGiven(questions.get(id), question -> {
                ifGiven(question.get("text"), text -> text.lines(LONGEST_QUESTION));
                ifGiven(question.get("unit"), unit -> unit.text(LONGEST_UNIT));
                question.refuseUnknown();
            });
        }
        questions.refuseUnknown();
    }

    private static void checkEarlierRuns(Field runs) {
        runs.get("count").wholeNumber(1, Integer.MAX_VALUE);
        runs.get("epsilon").number(x -> x >= 0, "at least 0");
        runs.get("delta").number(x -> x >= 0, "at least 0");
        ifGiven(runs.get("private"), Field::flag);
        runs.refuseUnknown();
    }

    private static void ifGiven(Field field, Consumer<Field> check) {
        if (field.isPresent()) {
            check.accept(field);
        }
    }

    private static void dropNulls(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.removeNulls();
        }
        node.forEach(FormRules::dropNulls);
    }
}
