package org.weakmediator.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Regret;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Result;
import org.weakmediator.privacy.Coins;
import org.weakmediator.trial.Commuters;

/** PRESL and tâtonnement on the same generated games: medians over seeded runs, as a Markdown table. */
final class Comparison {
    private Comparison() {}

    static void run() {
        System.out.println("| resources | players | mechanism | max regret | certified | planned | seconds |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (int resources : new int[] {2, 4}) {
            for (int seats = 1000; seats <= 1_000_000; seats *= 10) {
                Commuters commuters = new Commuters(seats, resources, Commuters.Variant.NO_OBJECTIVE);
                Crowd crowd = commuters.crowd(1);
                for (String mechanism : List.of("presl", "tatonnement")) {
                    Mediator mediator = commuters.session().using(mechanism).mediator();
                    List<double[]> runs = IntStream.range(0, seats < 100_000 ? 21 : seats < 1_000_000 ? 9 : 3)
                            .mapToObj(seed -> measure(mediator, crowd, seed))
                            .toList();
                    Double planned = mediator.plan().regretBound();
                    System.out.printf(
                            Locale.ROOT,
                            "| %d | %,d | `%s` | %s | %s | %s | %s |%n",
                            resources,
                            seats,
                            mechanism,
                            median(runs, 0),
                            median(runs, 1),
                            planned == null ? "none" : rounded(planned),
                            median(runs, 2));
                }
            }
        }
    }

    private static double[] measure(Mediator mediator, Crowd crowd, int seed) {
        long started = System.nanoTime();
        Result result = mediator.run(crowd, Coins.seededAndNotPrivate(seed), Checkpoint.NEVER_STOP);
        double seconds = (System.nanoTime() - started) / 1e9;
        return new double[] {
            Regret.of(mediator.problem().game(), crowd, result.actions()).max(),
            result.billboard().certificate().regretBound(),
            seconds
        };
    }

    private static String median(List<double[]> runs, int column) {
        return rounded(runs.stream().mapToDouble(run -> run[column]).sorted().toArray()[runs.size() / 2]);
    }

    private static String rounded(double number) {
        return new BigDecimal(number).round(new MathContext(2)).toPlainString();
    }
}
