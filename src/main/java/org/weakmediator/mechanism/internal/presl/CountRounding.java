package org.weakmediator.mechanism.internal.presl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.weakmediator.mechanism.internal.crowd.FixedPointAggregator;
import org.weakmediator.mechanism.internal.numeric.GaussJordan;
import org.weakmediator.mechanism.internal.presl.program.ColumnLayout;
import org.weakmediator.mechanism.internal.presl.program.ShareTable;

/**
 * Rounds NPRESL's fractional numbers of players on each option to whole players, with little change to the aggregator.
 * It is how a basic solution of a linear program would be rounded.
 *
 * <p>An <em>exchange</em> shifts a fraction of a player between two options of one type. While more than d exchanges
 * are possible, for d axes, some mix of them leaves the aggregator as it is. That mix is followed, in the direction
 * that does not raise the loss, until a fraction is whole. The last d exchanges move each axis by at most d times one
 * seat's range.
 */
final class CountRounding {
    private static final double WHOLE = 1e-9;

    private final ShareTable table;
    private final ColumnLayout layout;
    private final List<List<Portion>> unfinished = new ArrayList<>();

    /** The seats of one type that play one option. */
    static final class Portion {
        private final int option;
        private final int sharesAt;
        private int seats;
        private double fraction;
        private double rate;

        private Portion(int option, int sharesAt, double amount) {
            this.option = option;
            this.sharesAt = sharesAt;
            this.seats = (int) amount;
            this.fraction = amount - seats;
        }

        int option() {
            return option;
        }

        /** Hands out up to {@code most} of its seats, and returns how many. */
        int take(int most) {
            int taken = Math.min(most, seats);
            seats -= taken;
            return taken;
        }
    }

    private record Exchange(Portion from, Portion to) {}

    CountRounding(ShareTable table) {
        this.table = table;
        this.layout = table.layout();
    }

    /** Takes in one type's fractional counts, and returns its portions. They are whole once {@link #finish} has run. */
    List<Portion> add(int typeId, Map<Integer, Double> seatsByOption) {
        List<Portion> portions = new ArrayList<>();
        seatsByOption.forEach((option, seats) ->
                portions.add(new Portion(option, table.start(typeId) + option * layout.columns(), seats)));
        unfinished.add(new ArrayList<>(portions));
        for (List<Exchange> exchanges = exchanges(); exchanges.size() > layout.axisCount(); exchanges = exchanges()) {
            follow(exchanges.subList(0, layout.axisCount() + 1));
        }
        return portions;
    }

    /** Gives each type's leftover seats to its options of lowest loss, or else to those nearest to a whole seat. */
    void finish() {
        for (List<Portion> fractions : unfinished) {
            fractions.sort(Comparator.comparingInt(this::lossOf).thenComparingDouble(portion -> -portion.fraction));
            long left = Math.round(
                    fractions.stream().mapToDouble(portion -> portion.fraction).sum());
            fractions.stream().limit(left).forEach(portion -> portion.seats++);
        }
    }

    private List<Exchange> exchanges() {
        List<Exchange> exchanges = new ArrayList<>();
        for (List<Portion> fractions : unfinished) {
            fractions.removeIf(
                    portion -> (portion.fraction < WHOLE || portion.fraction > 1 - WHOLE) && complete(portion));
            fractions.removeIf(portion -> fractions.size() == 1 && complete(portion));
            for (int i = 1; i < fractions.size(); i++) {
                exchanges.add(new Exchange(fractions.get(0), fractions.get(i)));
            }
        }
        unfinished.removeIf(List::isEmpty);
        return exchanges;
    }

    private static boolean complete(Portion portion) {
        portion.seats += (int) Math.round(portion.fraction);
        return true;
    }

    private void follow(List<Exchange> exchanges) {
        int[] shares = table.shares();
        double[][] effects = new double[layout.axisCount()][exchanges.size()];
        for (int i = 0; i < exchanges.size(); i++) {
            for (int axis = 0; axis < effects.length; axis++) {
                Exchange exchange = exchanges.get(i);
                effects[axis][i] =
                        (double) (shares[exchange.to.sharesAt + axis] - shares[exchange.from.sharesAt + axis])
                                / FixedPointAggregator.UNITS_PER_SEAT;
            }
        }
        double[] amounts = GaussJordan.nullVector(effects);
        List<Portion> moving = unfinished.stream().flatMap(List::stream).toList();
        moving.forEach(portion -> portion.rate = 0);
        for (int i = 0; i < amounts.length; i++) {
            exchanges.get(i).from.rate -= amounts[i];
            exchanges.get(i).to.rate += amounts[i];
        }
        double direction = moving.stream()
                                .mapToDouble(portion -> portion.rate * lossOf(portion))
                                .sum()
                        > 0
                ? -1
                : 1;
        double step = Double.POSITIVE_INFINITY;
        for (Portion portion : moving) {
            double room = direction * portion.rate > 0 ? 1 - portion.fraction : portion.fraction;
            step = Math.min(step, room / Math.abs(portion.rate));
        }
        for (Portion portion : moving) {
            portion.fraction += direction * step * portion.rate;
        }
    }

    private int lossOf(Portion portion) {
        return layout.hasLoss() ? table.shares()[portion.sharesAt + layout.axisCount()] : 0;
    }
}
