package org.weakmediator.mechanism.internal;

import java.util.Objects;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.regret.AdvisedCrowd;
import org.weakmediator.game.json.Json;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.game.spi.PublishedLoads;
import org.weakmediator.mechanism.Billboard;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.advice.BoundQuantile;
import org.weakmediator.mechanism.internal.advice.SuggestionSampler;
import org.weakmediator.mechanism.spi.Advice;
import org.weakmediator.mechanism.spi.Measurement;
import org.weakmediator.mechanism.spi.Procedure;
import org.weakmediator.mechanism.spi.Solution;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.internal.Ledger;
import tools.jackson.databind.JsonNode;

/**
 * Runs a private mechanism through the steps that they all share: publish a signal, draw the suggestions from it,
 * measure them for the certificate, and find a bound for most players.
 *
 * <p>The advice is rebuilt from the signal's JSON, so it can hold nothing that was not published. See docs/privacy.md,
 * "Billboard".
 */
record PrivateRun<P extends Profile>(String mechanism, Problem problem, Procedure.Private<P> procedure) {
    Solution run(Crowd crowd, Coins coins, Checkpoint checkpoint) {
        Ledger ledger = new Ledger(Objects.requireNonNull(problem.privacy()), procedure.stages(), coins);
        Procedure.Broadcast broadcast = procedure.broadcast(crowd, ledger, checkpoint);
        JsonNode signal = Json.MAPPER.valueToTree(broadcast.signal());

        Advice<P> advice = procedure.read(signal);
        P profile = SuggestionSampler.draw(crowd, advice, coins, checkpoint);

        double spareBeta = problem.beta() * advice.shareOfBeta();
        Measurement measured = procedure.certifier(signal).measure(crowd, profile, spareBeta, ledger, checkpoint);
        PublishedLoads published = new PublishedLoads(
                true,
                measured.aggregator(),
                measured.radius(),
                Objects.requireNonNullElse(advice.tolls(), new double[measured.aggregator().length]),
                advice.regretBound(measured, checkpoint));
        AdvisedCrowd advised = new AdvisedCrowd(problem.game(), crowd, profile, published);
        Billboard.MostPlayers mostPlayers =
                new BoundQuantile(problem, procedure.stages()).release(advised, ledger, checkpoint);
        Billboard billboard = Billboards.of(mechanism, problem, broadcast.solved(), published, mostPlayers, signal);
        return new Solution(billboard, advised);
    }
}
