package org.weakmediator.trial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.TypeReader;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.mechanism.Request;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.Suggestions;
import org.weakmediator.privacy.Coins;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A session body and its reports, as JSON, ready to run in the engine and to be judged by the {@link Referee}. */
public record Trial(ObjectNode session, List<Line> lines) {
    /** A null type is ⊥. */
    public record Line(JsonNode type, int count) {}

    /** JSON with single quotes, and {@link String#format} arguments. */
    public static JsonNode json(String template, Object... arguments) {
        return Json.parse(String.format(Locale.ROOT, template, arguments).replace('\'', '"'));
    }

    public static Trial of(String template, Object... arguments) {
        return new Trial((ObjectNode) json(template, arguments), new ArrayList<>());
    }

    public Trial add(int count, String template, Object... arguments) {
        lines.add(new Line(json(template, arguments), count));
        return this;
    }

    public Trial optOut(int count) {
        lines.add(new Line(null, count));
        return this;
    }

    /** A copy with one field of the session replaced. */
    public Trial with(String field, String template, Object... arguments) {
        return new Trial(session.deepCopy().set(field, json(template, arguments)), new ArrayList<>(lines));
    }

    public Trial using(String mechanism) {
        Trial copy = with("mechanism", "'%s'", mechanism);
        if (!Mediator.isPrivate(mechanism)) {
            copy.session.remove("privacy");
        }
        return copy;
    }

    public int seats() {
        return session.get("seats").asInt();
    }

    public Request request() {
        Field body = Field.of(session.deepCopy(), "");
        Request request = Request.read(body);
        body.refuseUnknown();
        return request;
    }

    public Mediator mediator() {
        return request().mediator();
    }

    public Plan plan() {
        return mediator().plan();
    }

    public PlayerType type(String template, Object... arguments) {
        return new TypeReader(request().game()).read(json(template, arguments), "type");
    }

    public Crowd crowd() {
        DescribedGame game = request().game();
        TypeReader reader = new TypeReader(game);
        Crowd.Builder crowd = Crowd.builder(game);
        lines.forEach(line -> crowd.add(line.type == null ? null : reader.read(line.type, "type"), line.count));
        return crowd.build();
    }

    public Result run(long seed) {
        return mediator().run(crowd(), Coins.seededAndNotPrivate(seed), Checkpoint.NEVER_STOP);
    }

    public Suggestions suggest(long seed) {
        return mediator().suggest(crowd(), Coins.seededAndNotPrivate(seed), Checkpoint.NEVER_STOP);
    }

    public Referee.Verdict judge(Result result) {
        return new Referee(session).paying(result.billboard().tolls()).judge(seatTypes(), result.actions());
    }

    /** The type that each seat plays; null where it adds nothing. */
    public List<JsonNode> seatTypes() {
        List<JsonNode> types = new ArrayList<>();
        lines.forEach(line -> types.addAll(Collections.nCopies(line.count, line.type)));
        types.addAll(Collections.nCopies(seats() - types.size(), null));
        types.replaceAll(type -> type == null ? session.get("absent") : type);
        return types;
    }
}
