package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.CustomGame;
import org.weakmediator.game.Range;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.PrivacyBudget;

/** docs/library.md shows the lines between the markers. */
class LibraryExampleTest {
    @Test
    void aCallerBringsHerOwnUtility() {
        // begin example
        int seats = 20_000;
        // A type's one trait is how much she enjoys the lake. Boats spoil it, by a sine of their share.
        CustomGame lake = CustomGame.builder(seats, "sail", "stay")
                .dimension("boats", new Range(0, 1.0 / seats), (type, action) -> action == 0 ? 1.0 / seats : 0)
                .utility(1, (type, action, boats) -> action == 0 ? type.trait(0) - Math.sin(boats[0]) : 0);

        Crowd.Builder reports = Crowd.builder(lake);
        for (int seat = 0; seat < seats; seat++) {
            reports.add(lake.type((double) seat / seats), 1); // null would be an opt-out
        }
        Crowd crowd = reports.build();

        Mediator mediator = Mediator.of("presl", Problem.of(lake).withPrivacy(new PrivacyBudget(1, 1e-6)));
        Plan plan = mediator.plan();
        Result result = mediator.run(crowd);
        String lastSeatsAction = lake.actions().get(result.actions()[seats - 1]);
        // end example

        assertThat(lastSeatsAction).isEqualTo("sail");
        assertThat(regret(result)).isLessThan(plan.regretBound());
        Problem problem = mediator.problem();
        Map<String, Problem> others = Map.of(
                "npresl", problem.withPrivacy(null),
                "summnash", problem.withPrivacy(null),
                "psummnash", problem,
                "pselect", problem.withObjective(new Objective.Quality(Curve.linear(0, -1))));
        others.forEach((name, variant) -> {
            Mediator other = Mediator.of(name, variant);
            assertThat(regret(other.run(crowd, Coins.seededAndNotPrivate(1), Checkpoint.NEVER_STOP)))
                    .isLessThan(other.plan().regretBound());
        });
    }

    @Test
    void theManualShowsThisExample() throws IOException {
        String source = Files.readString(Path.of("src/test/java/org/weakmediator/mechanism/LibraryExampleTest.java"));
        String example =
                source.substring(source.indexOf("example\n") + "example\n".length(), source.indexOf("        // end"));
        assertThat(Files.readString(Path.of("docs/library.md"))).contains(example);
    }

    private static double regret(Result result) {
        int[] actions = result.actions();
        double n = actions.length;
        long boats = Arrays.stream(actions).filter(action -> action == 0).count();
        return IntStream.range(0, actions.length)
                .mapToDouble(seat ->
                        actions[seat] == 0 ? Math.sin(boats / n) - seat / n : seat / n - Math.sin((boats + 1) / n))
                .max()
                .orElseThrow();
    }
}
