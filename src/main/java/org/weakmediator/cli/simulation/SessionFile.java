package org.weakmediator.cli.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.weakmediator.cli.console.LocalFiles;
import org.weakmediator.cli.console.TextFormat;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.format.roads.PublishedFlows;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.session.definition.SessionBody;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A session as a command reads it from a file: its JSON body, checked by the server's own reader and with its defaults
 * filled in.
 */
public record SessionFile(ObjectNode body, SessionBody checked) {
    private static final List<String> PUBLIC_RULES =
            List.of("name", "seats", "mechanism", "privacy", "beta", "tolerance", "objective", "absent", "game");

    /** The session body in some JSON, which is either that body or a session as the server returns it. */
    public static ObjectNode bodyOf(JsonNode json) {
        if (!(json instanceof ObjectNode body)) {
            throw InvalidInputException.invalid("", "must be an object");
        }
        return body.has("id") && body.has("plan") ? body.retain(PUBLIC_RULES) : body;
    }

    public static SessionFile of(ObjectNode body) {
        return new SessionFile(body, SessionBody.read(body));
    }

    /** Reads a session body, or a session as the server returns it. */
    public static SessionFile read(Path file) {
        return LocalFiles.read(file, in -> of(bodyOf(LocalFiles.json(in))));
    }

    /** The same game with another number of seats, to read or judge a crowd by. Its budget is the default. */
    public SessionFile withSeats(int seats) {
        return of(body.deepCopy().put("seats", seats).without("privacy"));
    }

    public SessionEngine engine() {
        return checked.engine();
    }

    public SessionGame game() {
        return engine().game();
    }

    /**
     * How far a network's loads are from published flows: the L1 distance, as a share of those. It refuses the flows of
     * another network.
     */
    public double distance(PublishedFlows flows, Map<String, Double> loads) {
        return flows.relativeDistance(body.at("/game/links"), loads);
    }

    public String unit() {
        return checked.unit();
    }

    /** A number with the game's unit, for people to read. */
    public String amount(double x) {
        return TextFormat.amount(x, unit());
    }

    /** One line that sums the session up: its name, seats, kind of game, mechanism and budget. */
    public String headline() {
        PrivacyBudget privacy = engine().privacy();
        String budget = privacy == null
                ? "NOT PRIVATE"
                : "epsilon " + TextFormat.number(privacy.epsilon()) + ", delta " + TextFormat.number(privacy.delta());
        String terms = TextFormat.number(game().seats()) + " seats, " + game().kind() + ", " + engine().mechanism()
                + ", " + budget;
        return body.path("name").isString() ? body.path("name").stringValue() + " (" + terms + ")" : terms;
    }
}
