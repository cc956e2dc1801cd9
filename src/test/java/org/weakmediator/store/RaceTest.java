package org.weakmediator.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.support.Samples.commute;
import static org.weakmediator.support.Samples.lines;
import static org.weakmediator.support.Samples.only;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.weakmediator.support.Concurrently;
import org.weakmediator.support.Reply;
import org.weakmediator.support.Samples;
import org.weakmediator.support.SessionClient;

class RaceTest extends OnBothDatabases {
    private static final int THREADS = 16;

    @Test
    void eachReportThatRacesWithClosingIsCountedOrRefused() {
        SessionClient session = api.create(commute(100_000));
        List<String> tokens =
                Stream.generate(() -> session.join(only("car"))).limit(THREADS).toList();
        AtomicInteger accepted = new AtomicInteger();
        var closing = Concurrently.start(() -> {
            Awaitility.await().forever().until(() -> accepted.get() > 10 * THREADS);
            return session.organiser().post("/close", "");
        });

        List<Map<String, String>> acknowledged = Concurrently.each(THREADS, thread -> {
            SessionClient mine = session.via(either(thread));
            Map<String, String> actions = new HashMap<>(Map.of(tokens.get(thread), "car"));
            for (int i = 1; ; i++) {
                String action = Samples.action(i);
                Reply reply = thread % 4 < 2
                        ? mine.as(tokens.get(thread)).post("/reports", only(action))
                        : mine.post("/players", only(action));
                if (reply.status() >= 300) {
                    reply.expect(409, "session-closed");
                    return actions;
                }
                actions.put(reply.json().path("token").asString(tokens.get(thread)), action);
                accepted.incrementAndGet();
            }
        });

        closing.join().expect(202);
        session.awaitPublished();
        acknowledged.forEach(actions -> actions.forEach(
                (token, action) -> assertThat(session.suggestion(token)).isEqualTo(action)));
        assertThat(session.seatsTaken())
                .isEqualTo(acknowledged.stream().mapToInt(Map::size).sum());
    }

    @Test
    void noSeatIsGivenTwice() {
        SessionClient session = api.create(commute(200));

        List<List<Integer>> taken = Concurrently.each(THREADS, thread -> {
            SessionClient mine = session.via(either(thread));
            List<Integer> seats = new ArrayList<>();
            while (true) {
                Reply reply = thread % 4 < 2 ? mine.post("/players", "{}") : mine.batch(lines(3));
                if (reply.status() != 201) {
                    reply.expect(409, "session-full");
                    return seats;
                }
                int first = reply.number(thread % 4 < 2 ? "seat" : "firstSeat");
                IntStream.range(first, first + reply.json().path("count").asInt(1))
                        .forEach(seats::add);
            }
        });

        assertThat(taken.stream().flatMap(List::stream).sorted())
                .containsExactlyElementsOf(IntStream.range(0, 200).boxed().toList());
    }

    @Test
    void noInvitationIsSpentTwice() {
        SessionClient session = api.create(commute(100, "\"enrolment\": \"invited\""));
        String code = session.invitation(3);

        List<Reply> replies = Concurrently.each(THREADS, thread -> {
            SessionClient mine = session.via(either(thread)).as(code);
            return thread % 4 < 2 ? mine.post("/players", "{}") : mine.batch(lines(1));
        });

        assertThat(replies)
                .filteredOn(reply -> reply.status() != 201)
                .hasSize(THREADS - 3)
                .allSatisfy(reply -> reply.expect(409, "invitation-used"));
        assertThat(session.seatsTaken()).isEqualTo(3);
    }

    @Test
    void retriesThatOverlapTakeTheirSeatsOnce() {
        SessionClient session = api.create(commute(501));
        UUID playerKey = UUID.randomUUID();
        UUID batchKey = UUID.randomUUID();

        List<String> replies = Concurrently.each(THREADS, thread -> {
            SessionClient mine = session.via(either(thread));
            return (thread % 4 < 2
                            ? mine.withKey(playerKey).post("/players", only("car"))
                            : mine.withKey(batchKey).batch(lines(500)))
                    .expect(201)
                    .body();
        });

        assertThat(Set.copyOf(replies)).hasSize(2);
        assertThat(session.seatsTaken()).isEqualTo(501);
        assertThat(database.rowsOf("report_chunks", session.id())).isEqualTo(1);
    }

    @Test
    void closingManyTimesAtOnceSolvesOnce() {
        SessionClient session = api.create(commute(100));

        List<String> billboards = Concurrently.each(THREADS, thread -> {
            SessionClient mine = session.via(either(thread));
            mine.close();
            return mine.get("/billboard?wait=60").expect(200).body();
        });

        assertThat(Set.copyOf(billboards)).hasSize(1);
        assertThat(database.number("SELECT attempt FROM sessions WHERE id = '" + session.id() + "'"))
                .isEqualTo(1);
    }
}
