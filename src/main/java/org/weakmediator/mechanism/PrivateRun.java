package org.weakmediator.mechanism;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.json.Json;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.Ledger;
import tools.jackson.databind.JsonNode;

/** The steps that all private mechanisms share: broadcast, suggest, certify. See docs/privacy.md, "Billboard". */
record PrivateRun(String mechanism, Problem problem, Procedure.Private procedure) {
    Result run(Crowd crowd, Coins coins, Checkpoint checkpoint) {
        Ledger ledger = new Ledger(Objects.requireNonNull(problem.privacy()), procedure.stages(), coins);
        Procedure.Broadcast broadcast = procedure.broadcast(crowd, ledger, checkpoint);
        JsonNode signal = Json.MAPPER.valueToTree(broadcast.signal());
        Advice advice = procedure.read(signal);
        int[] actions = suggest(crowd, advice, coins, checkpoint);
        Certifier certifier = new Certifier(problem.game(), procedure.stages());
        Certifier.Release release =
                certifier.certify(certifier.noisyPoint(crowd, actions, ledger, checkpoint), advice, problem.beta());
        return new Result(certifier.publish(mechanism, problem, broadcast.solved(), signal, release), actions);
    }

    private static int[] suggest(Crowd crowd, Advice advice, Coins coins, Checkpoint checkpoint) {
        int[] actions = new int[crowd.seats()];
        int chunks = Chunks.count(crowd.rows());
        List<Coins> streams = chunks == 1
                ? List.of(coins)
                : Stream.generate(coins::fork).limit(chunks).toList();
        Chunks.map(crowd.rows(), checkpoint, (from, to) -> {
            Advice.Drawer drawer = advice.drawer(crowd.maxOptions());
            Coins own = streams.get(Chunks.indexOf(from));
            for (int row = from; row < to; row++) {
                int first = crowd.firstSeat(row);
                if (crowd.plays(row)) {
                    drawer.draw(crowd.playing(row), first, crowd.count(row), own, actions);
                } else {
                    Arrays.fill(actions, first, first + crowd.count(row), Result.NO_ACTION);
                }
            }
            return to;
        });
        return actions;
    }
}
