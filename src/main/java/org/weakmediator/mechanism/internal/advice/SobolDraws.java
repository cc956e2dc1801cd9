package org.weakmediator.mechanism.internal.advice;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.weakmediator.game.json.Field;

/**
 * Supplies the random numbers that pick each seat's suggestion in tâtonnement, spread evenly so that chance adds little
 * error to the loads. A seat gets uniform numbers for its round and its action, in place of independent coins. They are
 * two-dimensional Sobol points, which are evenly spread by design, under nested scrambling.
 *
 * <p>Over the random keys, a seat's numbers are uniform and independent. Yet any run of neighbouring seats covers the
 * square evenly, where independent coins would add more error to the loads than privacy does. The seat number is
 * scrambled too, so that no pattern in the seating, such as every second seat, lines up with the points.
 *
 * <p>A nested scramble (Owen's) flips each bit by a function of the bits above it. The methods here work on numbers
 * with their bits reversed, where adding and multiplying do just that, since they carry only upwards.
 */
public final class SobolDraws {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final Scramble seats;
    private final Scramble rounds;
    private final Scramble[] choices;
    private final long spareKey;

    /**
     * The keys of the scrambles, which are public and random. They have 53 bits, so that any JSON reader keeps them
     * whole.
     */
    public record Keys(long seat, long round, long action) {
        private static final long LARGEST = (1L << 53) - 1;

        public static Keys draw(DoubleSupplier fraction) {
            LongSupplier key = () -> (long) (fraction.getAsDouble() * 0x1p53);
            return new Keys(key.getAsLong(), key.getAsLong(), key.getAsLong());
        }

        public static Keys read(Field field) {
            return new Keys(
                    field.get("seat").wholeNumber(0, LARGEST),
                    field.get("round").wholeNumber(0, LARGEST),
                    field.get("action").wholeNumber(0, LARGEST));
        }
    }

    private record Scramble(int first, int second, int third, int fourth) {
        static Scramble of(long key, int stream) {
            long one = mix(key + GOLDEN * (2L * stream + 1));
            long other = mix(key + GOLDEN * (2L * stream + 2));
            return new Scramble((int) one, (int) (one >>> 32) | 1, (int) other, (int) (other >>> 32) & ~1);
        }

        /**
         * Scrambles a number whose bits are reversed. An odd multiplier, or an exclusive or with an even multiple,
         * changes a bit only by those below it.
         */
        int apply(int reversed) {
            int x = reversed;
            x ^= x * 0x6F4B1D3A;
            x = (x + first) * second;
            x ^= x * 0xB5297A4E;
            x += third;
            x ^= x * fourth;
            return x ^ (x * 0x2C9277B6);
        }

        /** The finaliser of SplitMix64. */
        private static long mix(long seed) {
            long x = (seed ^ (seed >>> 30)) * 0xBF58476D1CE4E5B9L;
            x = (x ^ (x >>> 27)) * 0x94D049BB133111EBL;
            return x ^ (x >>> 31);
        }
    }

    /** @param choicesAPlayer how many separate choices one player may make in her round */
    public SobolDraws(Keys keys, int choicesAPlayer) {
        seats = Scramble.of(keys.seat, 0);
        rounds = Scramble.of(keys.round, 0);
        choices = new Scramble[choicesAPlayer];
        spareKey = Scramble.mix(keys.action);
        Arrays.setAll(choices, choice -> Scramble.of(keys.action, choice));
    }

    /** The index of a seat's Sobol point, for {@link #round} and {@link #place}. */
    public int point(int seat) {
        return Integer.reverse(seats.apply(Integer.reverse(seat)));
    }

    /**
     * The round that a point picks, from 0 to {@code count - 1}. It comes from the point's first coordinate, which is
     * its index with the bits reversed.
     */
    public int round(int point, int count) {
        return (int) ((Integer.toUnsignedLong(Integer.reverse(rounds.apply(point))) * count) >>> Integer.SIZE);
    }

    /**
     * The number from 0 to 1 that picks the option in one of a player's choices. It comes from the point's second
     * coordinate, which is Pascal's triangle, modulo 2, times the bits of its index.
     */
    public double place(int point, int choice) {
        int x = point;
        x ^= (x & 0xAAAAAAAA) >>> 1;
        x ^= (x & 0xCCCCCCCC) >>> 2;
        x ^= (x & 0xF0F0F0F0) >>> 4;
        x ^= (x & 0xFF00FF00) >>> 8;
        x ^= x >>> 16;
        return (Integer.toUnsignedLong(Integer.reverse(choices[choice].apply(x))) + 0.5) * 0x1p-32;
    }

    /**
     * One more number from 0 to below 1, for a player with more choices to make than a {@link #place} can decide. Such
     * numbers are not spread evenly.
     */
    public double sparePlace(int point, int choice) {
        return (Scramble.mix(spareKey + GOLDEN * (((long) point << Integer.SIZE) + choice)) >>> Integer.SIZE) * 0x1p-32;
    }
}
