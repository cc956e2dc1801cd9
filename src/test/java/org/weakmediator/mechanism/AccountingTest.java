package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.weakmediator.privacy.Stage;
import org.weakmediator.trial.Commuters;
import org.weakmediator.trial.RandomTrials;
import org.weakmediator.trial.Trial;

class AccountingTest {
    static Stream<String> privateMechanisms() {
        return Mediator.mechanisms().stream().filter(Mediator::isPrivate);
    }

    @ParameterizedTest
    @MethodSource("privateMechanisms")
    void everyPlanAddsUpToNoMoreThanItsBudget(String mechanism) {
        SplittableRandom random = new SplittableRandom(4);
        for (int seed = 0; seed < 40; seed++) {
            int seats = (int) Math.pow(10, random.nextDouble(7));
            double epsilon = Math.pow(10, random.nextDouble(-4, 1));
            double delta = Math.pow(10, random.nextDouble(-30, -0.1)) / seats;
            Trial trial = RandomTrials.of(
                            seed, RandomTrials.Kind.RISING_CONGESTION, RandomTrials.Shape.IDENTICAL, seats, 1)
                    .using(mechanism)
                    .with("privacy", "{'epsilon': %s, 'delta': %s}", epsilon, delta);
            List<Stage> stages = (mechanism.equals("pselect") ? trial.with("objective", "{'quality': 1}") : trial)
                    .plan()
                    .budget();

            double pure = stages.stream()
                    .filter(stage -> stage.rho() == null)
                    .mapToDouble(Stage::epsilon)
                    .sum();
            double rho = stages.stream()
                    .filter(stage -> stage.rho() != null)
                    .mapToDouble(Stage::rho)
                    .sum();
            assertThat(stages).extracting(Stage::name).contains("certificate", "mostPlayers");
            assertThat(stages.stream().mapToDouble(Stage::epsilon).sum()).isBetween(0.999 * epsilon, epsilon);
            assertThat(stages.stream().mapToDouble(Stage::delta).sum()).isLessThanOrEqualTo(delta);
            if (rho > 0) {
                assertThat(deltaOfZcdp(rho, epsilon - pure)).isBetween(delta / 2, delta * 1.001);
                assertThat(deltaOfGaussian(rho, epsilon - pure)).isLessThan(delta);
            }
        }
    }

    @Test
    void theIncentiveBoundAddsTheStakesTimesWhatAReportCanMove() {
        Plan plan =
                new Commuters(10_000, 2, Commuters.Variant.PLAIN_LOSS).session().plan();
        double unmoved = plan.budget().stream()
                .mapToDouble(stage ->
                        1 - (stage.rho() == null ? Math.tanh(stage.epsilon() / 2) : Math.sqrt(stage.rho() / 2)))
                .reduce(1, (x, y) -> x * y);
        assertThat(plan.incentiveBound())
                .isCloseTo(plan.regretBound() + (0.02 + 1 - unmoved) * plan.stakes(), within(1e-12));
    }

    /** The conversion in its published direction, by a scan over the orders. */
    private static double deltaOfZcdp(double rho, double epsilon) {
        return DoubleStream.iterate(1.01, alpha -> alpha < 1e9, alpha -> alpha * 1.001)
                .map(alpha ->
                        Math.exp((alpha - 1) * (alpha * rho - epsilon) + alpha * Math.log1p(-1 / alpha)) / (alpha - 1))
                .min()
                .orElseThrow();
    }

    /** The exact δ of one ρ-zCDP mechanism, which no valid conversion can be below. */
    private static double deltaOfGaussian(double rho, double epsilon) {
        double mu = Math.sqrt(2 * rho);
        NormalDistribution normal = NormalDistribution.of(0, 1);
        return normal.cumulativeProbability(mu / 2 - epsilon / mu)
                - Math.exp(epsilon) * normal.cumulativeProbability(-mu / 2 - epsilon / mu);
    }
}
