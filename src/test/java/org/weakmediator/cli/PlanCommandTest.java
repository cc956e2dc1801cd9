package org.weakmediator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanCommandTest {
    // Its effects depend on shares, so the stakes stay as they are when the seats change.
    private static final Path STANDARD = Path.of("examples/standard/session.json");

    @TempDir
    Path folder;

    @Test
    void theSeatsThatItNamesAreEnoughAndNotManyMore() throws IOException {
        int seats = Run.of("plan", STANDARD, "--regret", 5, "--json")
                .json()
                .at("/needs/seats")
                .intValue();

        assertThat(boundWithSeats(seats)).isLessThanOrEqualTo(5);
        assertThat(boundWithSeats(seats * 85 / 100)).isGreaterThan(5);
    }

    @Test
    void theEpsilonThatItNamesIsEnoughAndNotMuchMore() {
        double epsilon = Run.of("plan", STANDARD, "--regret", 10, "--json")
                .json()
                .at("/needs/epsilon")
                .doubleValue();

        assertThat(bound(Run.of("plan", STANDARD, "--epsilon", epsilon, "--json")))
                .isLessThanOrEqualTo(10);
        assertThat(bound(Run.of("plan", STANDARD, "--epsilon", 0.85 * epsilon, "--json")))
                .isGreaterThan(10);
    }

    @Test
    void aRegretBelowTheToleranceIsOutOfReach() {
        Run run = Run.of("plan", STANDARD, "--tolerance", 3, "--regret", 2);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("out of reach");
    }

    @Test
    void aMechanismWithNoBoundPointsToSimulate() {
        Run run = Run.of("plan", "examples/charging/session.json", "--regret", 1);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("no bound", "simulate");
    }

    @Test
    void saysWhenAMechanismIsNotPrivate() {
        assertThat(Run.of("plan", STANDARD, "--mechanism", "npresl").out()).contains("NOT PRIVATE");
    }

    @Test
    void canDropTheObjectiveForAMechanismThatTakesNone() {
        String heat = "examples/heat-network/session.json";

        assertThat(Run.of("plan", heat, "--mechanism", "psummnash").exitCode()).isEqualTo(3);
        assertThat(Run.of("plan", heat, "--mechanism", "psummnash", "--no-objective")
                        .exitCode())
                .isZero();
    }

    private double boundWithSeats(int seats) throws IOException {
        String body = Files.readString(STANDARD).replace("20000", Integer.toString(seats));
        return bound(Run.of("plan", Files.writeString(folder.resolve("session.json"), body), "--json"));
    }

    private static double bound(Run plan) {
        return plan.json().get("regretBound").doubleValue();
    }
}
