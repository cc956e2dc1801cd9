package org.weakmediator.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weakmediator.game.internal.PackedTypes;
import org.weakmediator.trial.Commuters;
import org.weakmediator.trial.RandomTrials;
import org.weakmediator.trial.Trial;

class PackedTypesTest {
    @ParameterizedTest
    @EnumSource
    void reportsComeBackWhole(RandomTrials.Kind kind) {
        for (int seed = 0; seed < 10; seed++) {
            Trial trial = RandomTrials.of(seed, kind, RandomTrials.Shape.VARIED, 100, 3);
            Game game = trial.request().game();
            Crowd before = trial.crowd();
            ByteBuffer bytes = ByteBuffer.allocate(IntStream.range(0, 100)
                    .map(row -> PackedTypes.maxBytes(game, before.type(row)))
                    .sum());
            IntStream.range(0, 100).forEach(row -> PackedTypes.write(game, before.type(row), bytes));
            ByteBuffer skipped = bytes.flip().duplicate();
            Crowd.Builder builder = Crowd.builder(game);
            for (int row = 0; row < 100; row++) {
                builder.addPacked(bytes, 1);
                PackedTypes.skip(game, skipped);
                assertThat(skipped.position()).isEqualTo(bytes.position());
            }
            Crowd after = builder.build();
            assertThat(IntStream.range(0, 100)).allMatch(row -> Objects.equals(after.type(row), before.type(row)));
        }
    }

    /** Stored reports must keep their meaning, so these bytes may never change within version 1. */
    @Test
    void versionOneKeepsItsLayout() {
        Trial trial = Trial.of("""
                {'seats': 1, 'game': {'kind': 'aggregative', 'dimensions': ['x'], 'limits': {'slope': 9, 'influence': [0, 2]},
                 'actions': [{'name': 'a'}, {'name': 'b'}, {'name': 'c'}]}}""");
        Game game = trial.request().game();
        ByteBuffer expected = ByteBuffer.allocate(200)
                .put(HexFormat.of().parseHex("0f020002"))
                .putDouble(0)
                .putDouble(5)
                .put((byte) 12);
        DoubleStream.of(2, 1, 5, 4, 6, 2, 1, 0, 0, 2, 0, 3).forEach(expected::putDouble);
        ByteBuffer actual = ByteBuffer.allocate(200);
        PackedTypes.write(
                game,
                trial.type(
                        "{'allowed': ['c', 'a'], 'values': {'c': 5}, 'effects': {'c': {'x': 3}}, 'influence': {'a': {'x': 2}}}"),
                actual);
        assertThat(actual.flip()).isEqualTo(expected.flip());
    }

    @Test
    void aCrowdOfManyPagesKeepsItsRowsAndFillsTheRestWithEmptySeats() {
        Game game = new Commuters(70_000, 1, Commuters.Variant.NO_OBJECTIVE)
                .session()
                .request()
                .game();
        IntFunction<PlayerType> typeOf =
                row -> row % 5 == 0 ? null : PlayerType.of(new int[] {0, 1}, new double[] {row, -row});
        Crowd.Builder builder = Crowd.builder(game);
        IntStream.range(0, 30_000).forEach(row -> builder.add(typeOf.apply(row), 2));
        Crowd crowd = builder.build();
        assertThat(IntStream.range(0, 30_000))
                .allMatch(row -> Objects.equals(crowd.type(row), typeOf.apply(row))
                        && crowd.firstSeat(row) == 2 * row
                        && crowd.count(row) == 2);
        assertThat(crowd.count(30_000)).isEqualTo(10_000);
        assertThat(crowd.reported(30_000)).isFalse();
    }

    @Test
    void aTypeCannotReadItsNeighboursNumbers() {
        Crowd crowd = new Commuters(3, 1, Commuters.Variant.CONTINUOUS_WEIGHTS).crowd(1);
        assertThatThrownBy(() -> crowd.playing(1).trait(2)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> crowd.playing(1).value(-1)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
