package org.weakmediator.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.support.Samples.lines;
import static org.weakmediator.support.Samples.only;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.weakmediator.support.Reply;
import org.weakmediator.support.Samples;
import org.weakmediator.support.SessionClient;

/** Clients that fill one session until its server dies, and remember what was acknowledged and what was in doubt. */
final class Crowding {
    static final int BATCH_LINES = 50_000;
    static final int MOST_BATCHES = 4;

    private static final String BATCH = lines(BATCH_LINES);

    private final Map<String, String> actionByToken = new ConcurrentHashMap<>();
    private final Map<String, String> changesInDoubt = new ConcurrentHashMap<>();
    private final Set<UUID> joinsInDoubt = ConcurrentHashMap.newKeySet();
    private final Set<UUID> batchesInDoubt = ConcurrentHashMap.newKeySet();
    private final Queue<Reply> batches = new ConcurrentLinkedQueue<>();

    /** Takes a seat and changes its report, so many times or until the server is gone. */
    boolean report(SessionClient session, int times) {
        return untilKilled(times, () -> {
            UUID key = UUID.randomUUID();
            joinsInDoubt.add(key);
            String token = join(session, key);
            for (String action : List.of("train", "bike")) {
                changesInDoubt.put(token, action);
                session.as(token).post("/reports", only(action)).expect(200);
                actionByToken.put(token, changesInDoubt.remove(token));
            }
        });
    }

    boolean upload(SessionClient session, int times) {
        return untilKilled(times, () -> {
            UUID key = UUID.randomUUID();
            batchesInDoubt.add(key);
            addBatch(session, key);
        });
    }

    int players() {
        return actionByToken.size();
    }

    boolean hasBatchInDoubt() {
        return !batchesInDoubt.isEmpty();
    }

    /** Checks that what was in doubt happened wholly or not at all, then retries it as a client would. */
    void settle(SessionClient session) {
        int surplus = session.seatsTaken() - acknowledgedSeats();
        assertThat(surplus / BATCH_LINES)
                .as("batches beyond those acknowledged")
                .isBetween(0, batchesInDoubt.size());
        assertThat(surplus % BATCH_LINES).as("seats beyond whole batches").isBetween(0, joinsInDoubt.size());
        changesInDoubt.forEach((token, action) -> {
            String stored = session.as(token)
                    .get("/report")
                    .expect(200)
                    .json()
                    .at("/type/allowed/0")
                    .asString();
            assertThat(stored).isIn(action, actionByToken.get(token));
            actionByToken.put(token, stored);
        });
        joinsInDoubt.forEach(key -> join(session, key));
        batchesInDoubt.forEach(key -> addBatch(session, key));
        assertThat(session.seatsTaken()).isEqualTo(acknowledgedSeats());
    }

    void assertAllCounted(SessionClient session) {
        actionByToken.forEach(
                (token, action) -> assertThat(session.suggestion(token)).isEqualTo(action));
        for (Reply batch : batches) {
            List<String> actions = session.suggestions(batch.text("token")).stream()
                    .map(line -> line.get("action").asString())
                    .toList();
            assertThat(actions.equals(IntStream.range(0, BATCH_LINES)
                            .mapToObj(Samples::action)
                            .toList()))
                    .as("a batch is whole")
                    .isTrue();
        }
    }

    private int acknowledgedSeats() {
        return actionByToken.size() + batches.size() * BATCH_LINES;
    }

    private String join(SessionClient session, UUID key) {
        String token = session.withKey(key).join(only("car"));
        actionByToken.put(token, "car");
        joinsInDoubt.remove(key);
        return token;
    }

    private void addBatch(SessionClient session, UUID key) {
        batches.add(session.withKey(key).batch(BATCH).expect(201));
        batchesInDoubt.remove(key);
    }

    private static boolean untilKilled(int times, Runnable step) {
        try {
            IntStream.range(0, times).forEach(i -> step.run());
            return true;
        } catch (UncheckedIOException killed) {
            return false;
        }
    }
}
