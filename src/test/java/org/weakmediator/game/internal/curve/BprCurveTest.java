package org.weakmediator.game.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.curve.Curve;

class BprCurveTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 2, 4, 4.5, 8, 9, 16.83})
    void followsTheFormulaAtWholeAndFractionalPowers(double power) {
        Curve curve = new BprCurve(10, 200, 0.15, power);

        for (double load : new double[] {1e-3, 70, 200, 12_345}) {
            double delay = 10 * 0.15 * Math.pow(load / 200, power);
            assertThat(curve.at(load)).isCloseTo(10 + delay, withinPercentage(1e-12));
            assertThat(curve.slopeAt(load)).isCloseTo(power * delay / load, withinPercentage(1e-12));
        }
        assertThat(curve.at(-5)).isEqualTo(curve.at(0)).isEqualTo(power == 0 ? 11.5 : 10);
    }
}
