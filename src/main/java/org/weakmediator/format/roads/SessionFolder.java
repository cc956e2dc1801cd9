package org.weakmediator.format.roads;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.weakmediator.format.roads.text.RoadFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes an import's {@code session.json} and {@code players.ndjson}, so that no failure leaves half of either. */
public final class SessionFolder {
    private final Path folder;
    private final Path session;
    private final Path players;

    public SessionFolder(Path folder) {
        this.folder = folder;
        this.session = folder.resolve("session.json");
        this.players = folder.resolve("players.ndjson");
    }

    public Path session() {
        return session;
    }

    public Path players() {
        return players;
    }

    /**
     * Writes the files under temporary names, and then renames them. It adds a warning to the import's notes if the
     * session's file is too large for a server.
     *
     * @param replace whether files with other content may be replaced, and old players deleted if there are no new ones
     */
    public void write(RoadImport imported, boolean replace) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw RoadFile.error(folder, "it is a file; give a folder to write in");
        }
        String suffix = "." + UUID.randomUUID() + ".tmp";
        Path newSession = folder.resolve(".session" + suffix);
        Path newPlayers = folder.resolve(".players" + suffix);
        try {
            Files.createDirectories(folder);
            try {
                writeSession(imported.session(), newSession);
                ServerLimits.warnOfSize(Files.size(newSession), imported.notes());
                writePlayers(imported, newPlayers);
                checkTarget(session, newSession, imported.inputPaths(), replace);
                checkTarget(players, newPlayers, imported.inputPaths(), replace);
                // The session goes first and comes last, so it is never beside the players of another import.
                Files.deleteIfExists(session);
                if (imported.players().isEmpty()) {
                    Files.deleteIfExists(players);
                } else {
                    Files.move(newPlayers, players, StandardCopyOption.ATOMIC_MOVE);
                }
                Files.move(newSession, session, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(newSession);
                Files.deleteIfExists(newPlayers);
            }
        } catch (IOException failure) {
            throw RoadFile.error(folder, failure);
        }
    }

    private static void checkTarget(Path target, Path replacement, List<Path> inputs, boolean replace)
            throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        if (Files.isDirectory(target)) {
            throw RoadFile.error(target, "it is a folder; write somewhere else");
        }
        for (Path input : inputs) {
            if (Files.isSameFile(target, input)) {
                throw RoadFile.error(target, "it is an input too; write to another folder");
            }
        }
        if (!replace && Files.mismatch(target, replacement) >= 0) {
            throw RoadFile.error(
                    target, "it is there already, with other content; write to another folder, or give --force");
        }
    }

    /** Writes each link, node and zone on a line of its own, so that a large file is still easy to search and edit. */
    private static void writeSession(ObjectNode body, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            writeObject(body, "", out);
            out.write('\n');
        }
    }

    private static void writeObject(JsonNode object, String indent, Writer out) throws IOException {
        String before = "{\n";
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            JsonNode value = field.getValue();
            out.write(before + indent + "  \"" + field.getKey() + "\": ");
            if (value.isObject()) {
                writeObject(value, indent + "  ", out);
            } else if (value.isArray()) {
                out.write('[');
                for (int i = 0; i < value.size(); i++) {
                    out.write((i == 0 ? "\n" : ",\n") + indent + "    " + value.get(i));
                }
                out.write("\n" + indent + "  ]");
            } else {
                out.write(value.toString());
            }
            before = ",\n";
        }
        out.write("\n" + indent + "}");
    }

    private static void writePlayers(RoadImport imported, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int row = 0; row < imported.players().size(); row++) {
                out.write(imported.playerLine(row));
            }
        }
    }
}
