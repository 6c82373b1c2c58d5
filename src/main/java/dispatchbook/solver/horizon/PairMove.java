package dispatchbook.solver.horizon;

import dispatchbook.model.Unit;
import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Fleet;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Splits two units' joint output afresh over a window of periods, by dynamic programming. The outputs tried are each
 * unit's corners and the points a full ramp away from those. Noise on each one's cost turns the descent into annealing.
 */
final class PairMove {
    private static final int MOST_OPTIONS = 160;
    private static final int MOST_CORNERS = 12;

    private final Fleet fleet;
    private final Block block;
    private final double[][] rows;
    private final double @Nullable [] before;
    private final double @Nullable [] after;
    private final SplittableRandom random;
    private final double[][][] corners;
    private final double[][] firstOutputs;
    private final double[][] secondOutputs;
    private final double[][] totals;
    private final int[][] previous;
    private final int[] counts;

    private int first;
    private int second;
    private double temperature;
    private int windowStart;
    private int windowEnd;

    /** Works in place on {@code rows}, which lie between two fixed periods (null at the study's ends). */
    PairMove(
            Block block,
            double[][] rows,
            double @Nullable [] before,
            double @Nullable [] after,
            SplittableRandom random) {
        this.fleet = block.fleet;
        this.block = block;
        this.rows = rows;
        this.before = before;
        this.after = after;
        this.random = random;
        corners = new double[rows.length][fleet.units()][];
        firstOutputs = new double[rows.length][MOST_OPTIONS];
        secondOutputs = new double[rows.length][MOST_OPTIONS];
        totals = new double[rows.length][MOST_OPTIONS];
        previous = new int[rows.length][MOST_OPTIONS];
        counts = new int[rows.length];
    }

    void make(int one, int other, int from, int to, double noise) {
        first = one;
        second = other;
        temperature = noise;
        windowStart = from;
        windowEnd = to;
        for (int row = from; row < to; row++) {
            counts[row] = 0;
            offer(row, rows[row][first], rows[row][second]);
            offerOutputsOf(row, first, second);
            offerOutputsOf(row, second, first);
            if (counts[row] == 0) {
                return;
            }
        }
        int option = 0;
        for (int k = 1; k < counts[to - 1]; k++) {
            option = totals[to - 1][k] < totals[to - 1][option] ? k : option;
        }
        for (int row = to - 1; row >= from; row--) {
            rows[row][first] = firstOutputs[row][option];
            rows[row][second] = secondOutputs[row][option];
            option = previous[row][option];
        }
    }

    private void offerOutputsOf(int row, int unit, int partner) {
        int period = block.from + row;
        double[] own = corners(row, unit);
        double unitYield = fleet.network().yieldOf(unit, rows[row]);
        double partnerYield = fleet.network().yieldOf(partner, rows[row]);
        int start = own.length <= 3 * MOST_CORNERS
                ? 0
                : Math.max(0, Math.abs(Arrays.binarySearch(own, rows[row][unit])) - 3 * MOST_CORNERS / 2);
        for (int k = start; k < Math.min(own.length, start + 3 * MOST_CORNERS); k++) {
            move(row, unit, own[k], unitYield, partner, partnerYield);
        }
        double[] earlier = row == 0 ? before : rows[row - 1];
        if (earlier != null) {
            move(row, unit, earlier[unit] + fleet.rise(period, unit), unitYield, partner, partnerYield);
            move(row, unit, earlier[unit] - fleet.fall(period, unit), unitYield, partner, partnerYield);
        }
        double[] later = row == rows.length - 1 ? after : rows[row + 1];
        if (later != null) {
            move(row, unit, later[unit] - fleet.rise(period + 1, unit), unitYield, partner, partnerYield);
            move(row, unit, later[unit] + fleet.fall(period + 1, unit), unitYield, partner, partnerYield);
        }
    }

    private void move(int row, int unit, double output, double unitYield, int partner, double partnerYield) {
        double change = output - rows[row][unit];
        Domain domain = block.cells[row][unit];
        if (Math.abs(change) < Domain.SAME_MW || !(output >= domain.min() && output <= domain.max())) {
            return;
        }
        double partnerOutput =
                rows[row][partner] + fleet.network().partnerChange(unit, change, unitYield, partner, partnerYield);
        Domain other = block.cells[row][partner];
        if (partnerOutput >= other.min() - Domain.SAME_MW && partnerOutput <= other.max() + Domain.SAME_MW) {
            offer(row, unit == first ? output : partnerOutput, unit == first ? partnerOutput : output);
        }
    }

    private void offer(int row, double one, double other) {
        int period = block.from + row;
        double[] earlier = row == 0 ? before : rows[row - 1];
        double[] later = row == rows.length - 1 ? after : rows[row + 1];
        if ((row == windowStart && earlier != null && !reaches(period, earlier[first], one, earlier[second], other))
                || (row == windowEnd - 1
                        && later != null
                        && !reaches(period + 1, one, later[first], other, later[second]))) {
            return;
        }
        double least = row == windowStart ? 0 : Double.POSITIVE_INFINITY;
        int origin = 0;
        if (row > windowStart) {
            double firstLow = one - fleet.rise(period, first) - Ramps.SLACK_MW;
            double firstHigh = one + fleet.fall(period, first) + Ramps.SLACK_MW;
            double secondLow = other - fleet.rise(period, second) - Ramps.SLACK_MW;
            double secondHigh = other + fleet.fall(period, second) + Ramps.SLACK_MW;
            double[] firsts = firstOutputs[row - 1];
            double[] seconds = secondOutputs[row - 1];
            double[] sums = totals[row - 1];
            for (int k = 0; k < counts[row - 1]; k++) {
                if (sums[k] < least
                        && firsts[k] >= firstLow
                        && firsts[k] <= firstHigh
                        && seconds[k] >= secondLow
                        && seconds[k] <= secondHigh) {
                    least = sums[k];
                    origin = k;
                }
            }
        }
        if (least < Double.POSITIVE_INFINITY) {
            least += block.cells[row][first].cost(one) + block.cells[row][second].cost(other);
        }
        if (least < Double.POSITIVE_INFINITY) {
            int option = counts[row]++;
            firstOutputs[row][option] = one;
            secondOutputs[row][option] = other;
            totals[row][option] = least - (temperature == 0 ? 0 : temperature * random.nextExponential());
            previous[row][option] = origin;
        }
    }

    private boolean reaches(int period, double firstBefore, double firstNow, double secondBefore, double secondNow) {
        return fleet.rampExcess(period, first, firstBefore, firstNow) <= Ramps.SLACK_MW
                && fleet.rampExcess(period, second, secondBefore, secondNow) <= Ramps.SLACK_MW;
    }

    private double[] corners(int row, int unit) {
        if (corners[row][unit] == null) {
            boolean same =
                    row > 0 && corners[row - 1][unit] != null && block.cells[row - 1][unit] == block.cells[row][unit];
            corners[row][unit] = same ? corners[row - 1][unit] : findCorners(block.cells[row][unit], fleet.unit(unit));
        }
        return corners[row][unit];
    }

    private double[] findCorners(Domain domain, Unit unit) {
        double rise = unit.riseLimit(fleet.study().periodHours());
        double fall = unit.fallLimit(fleet.study().periodHours());
        return domain.corners()
                .flatMap(at -> DoubleStream.of(at, at + rise, at - rise, at + fall, at - fall))
                .filter(output -> Double.isFinite(output) && domain.cost(output) < Double.POSITIVE_INFINITY)
                .distinct()
                .sorted()
                .toArray();
    }
}
