package org.weakmediator.game.internal.kinds.market;

import java.util.Arrays;
import java.util.List;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.Names;
import org.weakmediator.game.json.Json;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads a trader's beliefs, which are her traits: for each security a probability from 0 to 1, or 0 if left out. */
final class BeliefsReader implements DescribedGame.TraitReader {
    private final Names securities;
    private final double[] beliefs;

    BeliefsReader(Names securities) {
        this.securities = securities;
        this.beliefs = new double[securities.size()];
    }

    @Override
    public List<String> fields() {
        return List.of("beliefs");
    }

    @Override
    public void reset() {
        Arrays.fill(beliefs, 0);
    }

    @Override
    public void read(String field, JsonParser parser, String path) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw InvalidInputException.invalid(
                    path + ".beliefs", "must be an object of probabilities, keyed by security");
        }
        int seen = 0;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            int security = securities.indexOf(name);
            if (security < 0) {
                throw InvalidInputException.invalid(pathOf(path, name), "is not a security of this market");
            }
            if ((seen & (1 << security)) != 0) {
                throw Json.repeated(pathOf(path, name));
            }
            seen |= 1 << security;
            if (parser.nextToken() == JsonToken.VALUE_NULL) {
                continue;
            }
            double belief = Json.numberOrNaN(parser);
            if (Double.isNaN(belief)) {
                throw InvalidInputException.invalid(pathOf(path, name), "must be a number from 0 to 1");
            }
            if (belief < 0 || belief > 1) {
                throw InvalidInputException.outsideLimits(pathOf(path, name), "must be a probability, from 0 to 1");
            }
            beliefs[security] = belief;
        }
    }

    @Override
    public double[] finish(String path) {
        return beliefs;
    }

    private static String pathOf(String type, String security) {
        return Json.path(type + ".beliefs", security);
    }
}
