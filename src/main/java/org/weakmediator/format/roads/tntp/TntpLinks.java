package org.weakmediator.format.roads.tntp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weakmediator.format.roads.network.FixedCost;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.ImportOptions;
import org.weakmediator.format.roads.network.RoadLink;
import org.weakmediator.format.roads.network.TravelTime;
import org.weakmediator.format.roads.text.RoadFile;

/** Reads the links of a TNTP {@code _net} file. Each is named by its place among the file's links, from 1. */
final class TntpLinks {
    private static final Pattern INFINITE = Pattern.compile("\\+?inf(inity)?", Pattern.CASE_INSENSITIVE);

    private final RoadFile file;
    private final TntpFile text;
    private final ImportOptions options;
    private final ImportNotes notes;
    private final List<RoadLink> links = new ArrayList<>();
    private @Nullable LinkColumns columns;
    private int rows;
    private long lastLine;

    private TntpLinks(RoadFile file, TntpFile text, ImportOptions options, ImportNotes notes) {
        this.file = file;
        this.text = text;
        this.options = options;
        this.notes = notes;
    }

    /** Reads {@code text}, which is the content of {@code file} and has its metadata afterwards. */
    static List<RoadLink> read(RoadFile file, TntpFile text, ImportOptions options, ImportNotes notes) {
        TntpLinks reader = new TntpLinks(file, text, options, notes);
        text.forEachRow(reader::add);
        reader.checkCount();
        reader.fixedCost().describe(notes);
        return reader.links;
    }

    private void add(TntpFile.Row row) {
        if (row.fields().get(0).equalsIgnoreCase("origin")) {
            throw row.error("this is a table of trips, not of links; check the file's name");
        }
        if (rows == 0 && row.isHeader()) {
            columns = LinkColumns.of(String.join("\t", row.fields()));
            return;
        }
        if (columns == null) {
            columns = LinkColumns.of(text.lastComment());
        }
        rows++;
        lastLine = row.line();
        add(row, columns);
    }

    private void add(TntpFile.Row row, LinkColumns at) {
        String where = "line " + row.line();
        String from = row.node(at.from(), "the init node");
        String to = row.node(at.to(), "the term node");
        if (INFINITE.matcher(row.field(at.time(), "the free-flow time")).matches()) {
            notes.leftOut().count("Links with an infinite time", where);
            return;
        }
        double capacity = row.amount(at.capacity(), "the capacity");
        double length = row.amount(at.length(), "the length");
        TravelTime time = new TravelTime(
                options.timeUnit().toMinutes(row.amount(at.time(), "the free-flow time")),
                capacity,
                row.amount(at.b(), "B"),
                row.amount(at.power(), "the power"));
        if (from.equals(to)) {
            notes.leftOut().count("Links from a node to itself", where);
            return;
        }
        if (time.congests() && capacity == 0) {
            notes.leftOut().count("Links that a capacity of 0 closes", where);
            return;
        }
        if (!time.congests()) {
            notes.assumed().count("Links that never congest, as their time, B or power is 0", where);
        } else if (time.isApproximated()) {
            notes.assumed().count("Links with a power below 1, whose curves are given by points", where);
        }
        double toll = at.toll() >= 0 && at.toll() < row.fields().size() ? row.number(at.toll(), "the toll") : 0;
        links.add(new RoadLink(
                String.valueOf(rows), from, to, time, fixedCost().of(length, toll, file, row.line(), notes)));
    }

    private FixedCost fixedCost() {
        return new FixedCost(
                Objects.requireNonNullElseGet(options.distanceCost(), () -> factor("DISTANCE FACTOR")),
                Objects.requireNonNullElseGet(options.tollCost(), () -> factor("TOLL FACTOR")));
    }

    /** A rate from the metadata, in minutes. The file gives it in the unit of its times. */
    private double factor(String tag) {
        return options.timeUnit().toMinutes(text.metadata(tag, 0));
    }

    private void checkCount() {
        if (links.isEmpty()) {
            throw file.error(rows == 0 ? "it has no links" : "none of its links can be driven on");
        }
        double declared = text.metadata("NUMBER OF LINKS", rows);
        String counts = ImportNotes.number(rows) + " links, but <NUMBER OF LINKS> is " + ImportNotes.number(declared);
        if (rows < declared) {
            throw file.error(
                    lastLine, "the file ends after " + counts + "; if it is not cut short, correct that number");
        }
        if (rows > declared) {
            notes.warnings().add(file.name() + " has " + counts + ". All were read.");
        }
    }
}
