package org.weakmediator.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The full experiment: {@code ./mvnw test -Pslow -Dtest=LyingTest -Druns=2000}. It writes target/lying.svg. */
class LyingTest {
    private static final int RUNS = Integer.getInteger("runs", 200);
    private static final double[] EPSILONS = RUNS > 200 ? new double[] {0.25, 0.5, 1, 2, 4} : new double[] {1};

    @Test
    void lyingPaysAgainstAMediatorThatIsNotPrivateAndBarelyAgainstOneThatIs() throws IOException {
        List<LyingChart.Panel> panels = List.of(measure("presl", "npresl"), measure("psummnash", "summnash"));
        Files.writeString(Files.createDirectories(Path.of("target")).resolve("lying.svg"), LyingChart.svg(panels));
        assertThat(panels).allSatisfy(panel -> {
            assertThat(panel.openGain()).isGreaterThan(0.45);
            assertThat(panel.points()).allSatisfy(point -> {
                assertThat(point.gain().high()).isLessThan(point.bound());
                assertThat(point.gain().high()).isLessThan(panel.openGain() / 3);
            });
        });
    }

    /** Noise moves the tipping point, so she is tried both at the open mediator's and at the private one's own. */
    private static LyingChart.Panel measure(String mechanism, String open) {
        int pivotal = new Liar(open, 1).tippingPoint(1);
        Liar.Gain openGain = print(open, pivotal, new Liar(open, 1).bestGain(pivotal, 1));
        List<LyingChart.Point> points = new ArrayList<>();
        for (double epsilon : EPSILONS) {
            Liar liar = new Liar(mechanism, epsilon);
            double bound = liar.plan().incentiveBound();
            String label = String.format(Locale.ROOT, "%s, epsilon %s, bound %.3f", mechanism, epsilon, bound);
            Liar.Gain worst = Stream.of(pivotal, liar.tippingPoint(RUNS / 10))
                    .map(enthusiasts -> print(label, enthusiasts, liar.bestGain(enthusiasts, RUNS)))
                    .max(Comparator.comparingDouble(Liar.Gain::high))
                    .orElseThrow();
            points.add(new LyingChart.Point(epsilon, worst, bound));
        }
        return new LyingChart.Panel(mechanism, open, openGain.mean(), points);
    }

    private static Liar.Gain print(String label, int enthusiasts, Liar.Gain gain) {
        System.out.printf(
                Locale.ROOT,
                "lying: %-38s %d enthusiasts: gain %.4f [%.4f, %.4f] if she were to %s%n",
                label,
                enthusiasts,
                gain.mean(),
                gain.low(),
                gain.high(),
                gain.deviation());
        return gain;
    }
}
