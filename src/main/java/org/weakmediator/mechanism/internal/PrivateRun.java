package org.weakmediator.mechanism.internal;

import java.util.Objects;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Billboard;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.internal.advice.Certifier;
import org.weakmediator.mechanism.internal.advice.SuggestionSampler;
import org.weakmediator.mechanism.spi.Advice;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.internal.Ledger;
import tools.jackson.databind.JsonNode;

/** The steps that all private mechanisms share: broadcast, suggest, certify. See docs/privacy.md, "Billboard". */
public record PrivateRun(String mechanism, Problem problem, Procedure.Private procedure) {
    public Result run(Crowd crowd, Coins coins, Checkpoint checkpoint) {
        Ledger ledger = new Ledger(Objects.requireNonNull(problem.privacy()), procedure.stages(), coins);
        Procedure.Broadcast broadcast = procedure.broadcast(crowd, ledger, checkpoint);
        JsonNode signal = Json.MAPPER.valueToTree(broadcast.signal());
        Advice advice = procedure.read(signal);
        int[] actions = SuggestionSampler.draw(crowd, advice, coins, checkpoint);
        Certifier certifier = new Certifier(problem.game(), procedure.stages());
        Certifier.Release release =
                certifier.certify(certifier.noisyPoint(crowd, actions, ledger, checkpoint), advice, problem.beta());
        Billboard.Certificate certificate = new Billboard.Certificate(release.regretBound(), 1 - problem.beta());
        return new Result(
                Billboard.of(
                        mechanism,
                        problem,
                        broadcast.solved(),
                        release.aggregator(),
                        release.radius(),
                        certificate,
                        signal),
                actions);
    }
}
