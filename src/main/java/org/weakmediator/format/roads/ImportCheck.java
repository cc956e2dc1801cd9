package org.weakmediator.format.roads;

import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.format.roads.network.RoadLink;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.UnsupportedProblemException;
import org.weakmediator.game.json.Field;

/** Has the server's own reader check an imported session, so that none is handed over that it would call invalid. */
public final class ImportCheck {
    private static final Pattern LINK_PATH = Pattern.compile("game\\.links\\[(\\d+)]\\.(\\w+)");

    private ImportCheck() {}

    /**
     * Checks an import's session.
     *
     * @param errors makes the error for an invalid one, from its cause
     * @throws UnsupportedProblemException if it is too large for the engine
     */
    public static void check(RoadImport imported, Function<String, InvalidInputException> errors) {
        // A mechanism's limits are no fault of the files, so the check names one that takes every network.
        Field body = Field.of(imported.session().put("mechanism", "bestresponse"), "");
        try {
            body.get("name").or("").text();
            SessionEngine.read(body);
        } catch (InvalidInputException invalid) {
            String cause = LINK_PATH
                    .matcher(String.valueOf(invalid.getMessage()))
                    .replaceFirst(path -> Matcher.quoteReplacement(describe(imported, path)));
            throw errors.apply("it makes an invalid session: " + cause.replaceFirst("\\.$", ""));
        } catch (UnsupportedProblemException tooLarge) {
            throw new UnsupportedProblemException(tooLarge.getMessage()
                    + " If the files give no zones, choose a few hundred with "
                    + imported.notes().wording().option("zones") + ".");
        }
    }

    /** Words for a link's field that the user can find in her files. Its place in an unwritten session is no help. */
    private static String describe(RoadImport imported, MatchResult path) {
        RoadLink link = imported.network().links().get(Integer.parseInt(path.group(1)));
        return "the " + path.group(2) + " of link '" + link.name() + "' from " + link.from() + " to " + link.to();
    }
}
