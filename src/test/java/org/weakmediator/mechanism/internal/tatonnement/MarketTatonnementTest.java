package org.weakmediator.mechanism.internal.tatonnement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.Regret;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Result;
import org.weakmediator.mechanism.internal.crowd.DistinctTypes;
import org.weakmediator.mechanism.internal.tatonnement.prices.Round;
import org.weakmediator.privacy.Coins;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;

/** Traders who choose in each security on its own, beside those who cannot. */
class MarketTatonnementTest {
    private static Trial market(int securities, int traders) {
        SplittableRandom random = new SplittableRandom(securities);
        List<String> names =
                IntStream.range(0, securities).mapToObj(k -> "'s" + k + "'").toList();
        Trial trial = Trial.of(
                "{'seats': %d, 'mechanism': 'tatonnement', 'game': {'kind': 'market', 'securities': %s, 'liquidity': %d}}",
                traders, names, traders);
        for (int line = 0; line < 40; line++) {
            String beliefs = names.stream()
                    .map(name -> name + ": " + Math.pow(random.nextDouble(), 2))
                    .collect(Collectors.joining(", "));
            String tied = line == 7 && securities < 10
                    ? ", 'values': {'" + "buy-".repeat(securities - 1) + "sell': 0.3}"
                    : "";
            trial.add(traders / 40, "{'beliefs': {%s}%s}", beliefs, tied);
        }
        return trial;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5})
    void theAdviceIsNearAnEquilibriumAndWithinItsCertificate(int securities) {
        Trial trial = market(securities, 20_000);
        Result result = trial.run(1);
        double regret = trial.judge(result).maxRegret();

        assertThat(regret)
                .isLessThan(0.01 * securities)
                .isLessThan(result.billboard().certificate().regretBound());
        assertThat(Regret.of(trial.request().game(), trial.crowd(), result.actions())
                        .max())
                .isCloseTo(regret, within(1e-12));
    }

    @Test
    void tenSecuritiesAreSolvedAndEachSeatCanReplayItsPortfolio() {
        Trial trial = market(10, 10_000);
        Mediator mediator = trial.mediator();
        Game game = mediator.problem().game();
        Crowd crowd = trial.crowd();
        Result result = mediator.run(crowd, Coins.seededAndNotPrivate(1), Checkpoint.NEVER_STOP);
        JsonNode published = Json.parse(result.billboard().toJson().toString());

        assertThat(Regret.of(game, crowd, result.actions()).max()).isLessThan(0.1);
        for (int seat = 0; seat < 10_000; seat += 997) {
            assertThat(mediator.distribution(published, crowd.playing(seat / 250), seat)
                            .get(game.actions().get(result.actions()[seat])))
                    .isOne();
        }
    }

    @Test
    void oneTraderMovesTheLoadsByNoMoreThanTheSensitivity() {
        Trial trial = market(3, 40);
        PricedGame game = (PricedGame) trial.request().game();
        UseMatrix matrix = new UseMatrix(game);
        List<long[]> loads = Stream.of(
                        "{}",
                        "{'beliefs': {'s0': 1, 's1': 1, 's2': 1}}",
                        "{'beliefs': {'s0': 0.51, 's1': 0.5, 's2': 1}}",
                        "{'allowed': ['buy-buy-buy']}",
                        "{'values': {'sell-sell-sell': 9}}")
                .map(report -> Crowd.builder(game)
                        .add(trial.type(report), 1)
                        .add(trial.type("{'beliefs': {'s0': 0.49}}"), 39)
                        .build())
                .map(crowd -> new Demand(matrix, new DistinctTypes(crowd, Checkpoint.NEVER_STOP), Checkpoint.NEVER_STOP)
                        .loads(new Round(100, new double[] {50, 50, 50}), Checkpoint.NEVER_STOP))
                .toList();
        double farthest = loads.stream()
                .flatMapToDouble(one -> loads.stream()
                        .mapToDouble(other -> Math.sqrt(IntStream.range(0, 3)
                                .mapToDouble(k -> Math.pow(one[k] - other[k], 2))
                                .sum())))
                .max()
                .orElseThrow();

        assertThat(farthest / matrix.sensitivity()).isBetween(0.999, 1.0);
    }
}
