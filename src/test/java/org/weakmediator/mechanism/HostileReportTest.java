package org.weakmediator.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.CustomGame;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.internal.Scale;
import org.weakmediator.mechanism.internal.permit.PermitRule;
import org.weakmediator.mechanism.internal.permit.PermittedOptions;
import org.weakmediator.mechanism.internal.permit.SlackRule;
import org.weakmediator.trial.Trial;

/** Valid reports that are built to reach another player's data, or to decide whether a run can finish. */
class HostileReportTest {
    /** -1 + 1.1 rounds above 0.1, and just there this flat curve is 0 × ∞. */
    private static final String NAN_PAST_THE_TOP =
            "{'values': {'a': 9}, 'effects': {'a': {'x': {'kind': 'bpr', 'free': 0, 'b': 1, 'capacity': 0.09999999999992903, 'power': 1e15}}}}";

    @ParameterizedTest
    @ValueSource(strings = {"presl", "psummnash", "pselect"})
    void aCurveThatIsUndefinedPastTheRangeCopiesNobodysChoice(String mechanism) {
        Trial game = Trial.of("""
                {'seats': 1000, 'game': {'kind': 'aggregative', 'dimensions': ['x'], 'limits': {'slope': 1},
                 'actions': [{'name': 'a', 'influence': {'x': -1}}, {'name': 'b', 'influence': {'x': 0.1}}]}}""").using(mechanism);
        for (String neighbour : List.of("{'values': {'a': 9}}", "{'values': {'b': 9}}")) {
            Trial trial = game.with("objective", mechanism.equals("pselect") ? "{'quality': 1}" : "{}")
                    .add(998, "{'values': {'b': 9}}")
                    .add(1, neighbour)
                    .add(1, NAN_PAST_THE_TOP);
            assertThat(IntStream.range(0, 20).map(seed -> trial.run(seed).actions()[999]))
                    .containsOnly(0);
        }
        assertThat(new Scale(game.request().game()).toAggregator(new double[] {1}))
                .containsExactly(0.1);
    }

    @Test
    void undefinedUtilitiesPermitEveryOptionAndNothingElse() {
        PermittedOptions permitted = new PermittedOptions(100);
        String[] actions = IntStream.range(0, 100).mapToObj(Integer::toString).toArray(String[]::new);
        CustomGame game = CustomGame.builder(1, actions)
                .dimension("x", new Range(0, 1), (type, action) -> 0)
                .utility(1, (type, action, x) -> type.options() == 2 && action == 3 ? Double.NaN : action);
        PermitRule rule = SlackRule.of(game, 0.1);
        PlayerType narrow = PlayerType.of(new int[] {3, 7}, new double[0]);
        rule.at(new double[1]).mark(game.type(), permitted);
        rule.at(new double[1]).mark(narrow, permitted);
        int[] options = new int[100];

        assertThat(permitted.list(options)).isEqualTo(2);
        assertThat(options).startsWith(0, 1);
        assertThat(permitted.wideMask())
                .as("the wide player's mask does not widen hers")
                .isNull();
        assertThat(rule.over(new double[1], new double[] {1}).mark(narrow, permitted))
                .isFalse();
    }
}
