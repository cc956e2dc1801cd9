package org.weakmediator.format.roads.tntp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weakmediator.format.csv.cell.LooseNames;
import org.weakmediator.format.roads.text.RoadFile;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.json.Json;

/** Splits a TNTP file into its metadata, such as {@code <NUMBER OF ZONES> 24}, its comments and its rows of fields. */
public final class TntpFile {
    // The possessive quantifiers keep a long line that does not match from taking quadratic time.
    private static final Pattern TAG = Pattern.compile("<([^>]*)>([^~]*+).*");
    private static final Pattern FIELD = Pattern.compile("[^\\s\\p{Z}\\uFEFF\\x1A;:]+");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NODE = Pattern.compile("0*(\\d{1,18})(\\.0*)?");

    private final RoadFile file;
    private final Map<String, Row> metadata = new HashMap<>();
    private final Map<String, String> nodeNames = new HashMap<>();
    private String lastComment = "";

    /** The fields of one line, which white space, colons and semicolons separate. */
    public final class Row {
        private final List<String> fields;
        private final long line;

        private Row(String text, long line) {
            this.fields =
                    FIELD.matcher(text).results().map(field -> field.group()).toList();
            this.line = line;
        }

        public List<String> fields() {
            return fields;
        }

        public long line() {
            return line;
        }

        /** Whether no field is a number, as in a header that is not marked as a comment. */
        public boolean isHeader() {
            return fields.stream().noneMatch(field -> NUMBER.matcher(field).matches());
        }

        /** A field that is a node's number, in its shortest form. {@code what} names the field in an error. */
        public String node(int index, String what) {
            // The map shares one string for each node among millions of trips.
            return nodeNames.computeIfAbsent(field(index, what), field -> {
                Matcher node = NODE.matcher(field);
                if (!node.matches()) {
                    throw error(what + " must be a whole number, not " + RoadFile.quote(field));
                }
                return node.group(1);
            });
        }

        public double number(int index, String what) {
            String field = field(index, what);
            if (!NUMBER.matcher(field).matches()) {
                throw error(what + " must be a number, not " + RoadFile.quote(field));
            }
            double value = Double.parseDouble(field);
            if (Math.abs(value) > Json.LARGEST_NUMBER) {
                throw error(what + " must be at most 1e15 in size, not " + RoadFile.quote(field));
            }
            return value;
        }

        /** A number that may not be negative. */
        public double amount(int index, String what) {
            double value = number(index, what);
            if (value < 0) {
                throw error(what + " must be at least 0, not " + RoadFile.quote(fields.get(index)));
            }
            return value;
        }

        public String field(int index, String what) {
            if (index >= fields.size()) {
                throw error(what + " is missing");
            }
            return fields.get(index);
        }

        public InvalidInputException error(String cause) {
            return file.error(line, cause);
        }
    }

    public TntpFile(RoadFile file) {
        this.file = file;
    }

    /** Hands each row to {@code handler}. The metadata and comments above a row are known by then. */
    public void forEachRow(Consumer<Row> handler) {
        file.forEachLine((untrimmed, line) -> {
            String text = LooseNames.trim(untrimmed);
            Matcher tag = TAG.matcher(text);
            if (tag.matches()) {
                metadata.put(LooseNames.fold(tag.group(1)), new Row(tag.group(2), line));
            } else if (text.startsWith("~") || text.startsWith("#")) {
                lastComment = text.substring(1);
            } else {
                Row row = new Row(text.split("~", 2)[0], line);
                if (!row.fields.isEmpty()) {
                    handler.accept(row);
                }
            }
        });
    }

    /** The number that the metadata gives under a tag such as {@code NUMBER OF ZONES}, or else {@code absent}. */
    double metadata(String tag, double absent) {
        Row row = metadata.get(LooseNames.fold(tag));
        return row == null || row.fields.isEmpty() ? absent : row.amount(0, "<" + tag + ">");
    }

    /** The latest line that was all comment. Above the first row, that is usually the names of the columns. */
    String lastComment() {
        return lastComment;
    }
}
