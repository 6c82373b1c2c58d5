package dispatchbook.solver.horizon;

import dispatchbook.model.UnitStatus;
import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Fleet;
import dispatchbook.solver.work.Clock;
import dispatchbook.solver.work.Workers;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves a schedule whose curves are not convex. Each round reheats a few windows of the best schedule, cools each on
 * its own, and splices in the stretches that came out cheaper. The rounds do not depend on the number of threads.
 */
final class Annealing {
    private static final int WINDOWS_PER_ROUND = 4;
    private static final int LONGEST_WINDOW = 24;
    private static final int MOST_UNITS = 12;
    private static final int SWEEPS = 60;
    private static final double HOT = 0.5;
    private static final double COLD = 0.03;

    private final Fleet fleet;
    private final Best best;
    private final Workers workers;
    private final SplittableRandom random;
    private final int[] movable;

    /** A window's rows after cooling. */
    private static final class Trial {
        final int from;
        final double[][] rows;

        Trial(int from, double[][] rows) {
            this.from = from;
            this.rows = rows;
        }
    }

    Annealing(Fleet fleet, Best best, Workers workers) {
        this.fleet = fleet;
        this.best = best;
        this.workers = workers;
        random = new SplittableRandom(fleet.study().settings().seed());
        movable = IntStream.range(0, fleet.units())
                .filter(i -> fleet.unit(i).status() != UnitStatus.OFF
                        && fleet.unit(i).min() < fleet.unit(i).max())
                .toArray();
    }

    /** Searches until this many rounds in a row gain nothing. False if the time ran out first. */
    boolean search(int patience, Clock clock) {
        for (int idle = 0; idle < patience && movable.length > 1 && !best.isProven(); idle++) {
            if (clock.isUp()) {
                return false;
            }
            double[][] schedule = Objects.requireNonNull(best.schedule).clone();
            SplittableRandom[] streams = new SplittableRandom[WINDOWS_PER_ROUND * (1 + fleet.periods() / 100)];
            Arrays.setAll(streams, k -> random.split());
            Trial[] trials = new Trial[streams.length];
            workers.forEach(trials.length, k -> trials[k] = cool(schedule, streams[k], clock));
            for (Trial trial : trials) {
                splice(schedule, trial);
            }
            double before = best.cost;
            best.offer(schedule);
            idle = before - best.cost > 1e-7 * Math.abs(before) ? -1 : idle;
            best.endRound();
        }
        return true;
    }

    private Trial cool(double[][] schedule, SplittableRandom stream, Clock clock) {
        int length = clock.isUp() ? 1 : Math.min(fleet.periods(), stream.nextInt(3, LONGEST_WINDOW + 1));
        int from = Math.max(
                0, Math.min(fleet.periods() - length, stream.nextInt(-length / 2, fleet.periods() - length / 2)));
        int to = from + length;
        double[][] rows = Arrays.stream(schedule, from, to).map(double[]::clone).toArray(double[][]::new);
        Block block = Block.of(fleet, from, to);
        PairMove move = new PairMove(
                block,
                rows,
                from == 0 ? null : schedule[from - 1],
                to == schedule.length ? null : schedule[to],
                stream);
        int[] units = movable.length <= MOST_UNITS
                ? movable
                : stream.ints(0, movable.length)
                        .distinct()
                        .limit(MOST_UNITS)
                        .map(k -> movable[k])
                        .toArray();
        double ripple = Arrays.stream(units)
                .mapToDouble(i -> ripple(block.cells[0][i]))
                .average()
                .orElse(0);
        double hot = ripple * HOT * stream.nextDouble(0.4, 1);
        for (int sweep = 0; sweep < SWEEPS + 4 && !clock.isUp(); sweep++) {
            double temperature = sweep >= SWEEPS ? 0 : hot * Math.pow(COLD, (double) sweep / SWEEPS);
            for (int a = 1; a < units.length; a++) {
                for (int b = 0; b < a; b++) {
                    move.make(units[a], units[b], 0, length, temperature);
                }
            }
        }
        return new Trial(from, rows);
    }

    /** How far a curve rises above its convex envelope: the barrier that the heat must overcome. */
    private static double ripple(Domain domain) {
        Envelope envelope = new Envelope(domain, domain.min(), 1, domain.min());
        double most = 0;
        for (int k = 0; k < envelope.size - 1; k++) {
            double middle = domain.cost(envelope.outputs[k] + envelope.width(k) / 2);
            double chord = envelope.costs[k] + envelope.slope(k) * envelope.width(k) / 2;
            most = Math.max(
                    most,
                    Double.isFinite(middle) ? middle - chord : 0.02 * Math.abs(envelope.slope(k)) * envelope.width(k));
        }
        return most;
    }

    /** Takes each period from the trial or from the schedule, along the cheapest path that the ramps allow. */
    private void splice(double[][] schedule, Trial trial) {
        int length = trial.rows.length;
        int to = trial.from + length;
        double[][][] sources = {Arrays.copyOfRange(schedule, trial.from, to), trial.rows};
        double[][] totals = new double[length][2];
        int[][] previous = new int[length][2];
        for (int row = 0; row < length; row++) {
            int t = trial.from + row;
            for (int source = 0; source < 2; source++) {
                double[] output = sources[source][row];
                double least = Double.POSITIVE_INFINITY;
                for (int origin = 0; origin < 2; origin++) {
                    double sum = row == 0 ? 0 : totals[row - 1][origin];
                    if (sum < least
                            && (t == 0
                                    || Ramps.allow(
                                            fleet, t, row == 0 ? schedule[t - 1] : sources[origin][row - 1], output))) {
                        least = sum;
                        previous[row][source] = origin;
                    }
                }
                boolean continues = t < to - 1 || to == schedule.length || Ramps.allow(fleet, to, output, schedule[to]);
                totals[row][source] = continues ? least + fleet.costPerHour(t, output) : Double.POSITIVE_INFINITY;
            }
        }
        int source = totals[length - 1][1] < totals[length - 1][0] ? 1 : 0;
        for (int row = length - 1; row >= 0; row--) {
            schedule[trial.from + row] = sources[source][row];
            source = previous[row][source];
        }
    }
}
