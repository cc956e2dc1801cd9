package org.weakmediator.session.definition;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.DescribedGame;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.TypeReader;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Request;

/** The part of a session that never changes, parsed. */
public final class SessionDefinition {
    private static final int SPARE_READERS = 2;

    private final int bodyBytes;
    private final Request request;
    private final ToIntFunction<PlayerType> workingBytes;
    // A reader is as large as the game, so it is worth keeping.
    private final BlockingQueue<TypeReader> readers = new ArrayBlockingQueue<>(SPARE_READERS);

    public SessionDefinition(int bodyBytes, Request request) {
        this.bodyBytes = bodyBytes;
        this.request = request;
        this.workingBytes = request.workingBytes();
    }

    /** Applies no limit: a stored session opens whatever the limits have become. */
    static SessionDefinition parse(byte[] body) {
        return new SessionDefinition(body.length, Request.read(Field.of(Json.MAPPER.readTree(body), "")));
    }

    public Request request() {
        return request;
    }

    public DescribedGame game() {
        return request.game();
    }

    /** What the solver holds for this type besides the report. */
    public int workingBytes(@Nullable PlayerType type) {
        return type == null ? 0 : workingBytes.applyAsInt(type);
    }

    public PlayerType readType(Field type) {
        TypeReader spare = readers.poll();
        TypeReader reader = spare == null ? new TypeReader(game()) : spare;
        PlayerType read = reader.read(type.node(), type.path());
        readers.offer(reader);
        return read;
    }

    /** Roughly the memory that it holds. */
    public long bytes() {
        return 2L * bodyBytes + 300L * game().actions().size() + 4096;
    }
}
