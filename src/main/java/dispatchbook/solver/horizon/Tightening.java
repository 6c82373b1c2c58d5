package dispatchbook.solver.horizon;

import dispatchbook.solver.fleet.Fleet;
import dispatchbook.solver.work.Clock;
import dispatchbook.solver.work.Workers;
import java.util.Objects;
import java.util.stream.IntStream;

/** Raises the bound by branching on ever longer runs of periods, until that stops paying. */
final class Tightening {
    private static final long FIRST_WORK = 4_000;
    private static final int LONGEST_RUN = 24;

    private Tightening() {}

    /** False if the time ran out first. */
    static boolean search(Fleet fleet, Best best, Workers workers, Clock clock) {
        int periods = fleet.periods();
        for (int length = 2; length <= LONGEST_RUN && !best.isProven(); length += Math.max(1, length / 2)) {
            int span = Math.min(length, periods);
            int stride = Math.max(1, span / 3);
            double[][] schedule = Objects.requireNonNull(best.schedule);
            double before = best.bound();
            long work = FIRST_WORK * span * (span == periods ? 10 : span / 2);
            workers.forEach((periods - span + stride - 1) / stride + 1, k -> {
                int from = Math.min(k * stride, periods - span);
                if (!clock.isUp()) {
                    tighten(fleet, best, schedule, from, from + span, work, clock);
                }
            });
            best.endRound();
            if (clock.isUp()) {
                return false;
            }
            boolean paying = best.bound() - before > 0.02 * (best.cost - before);
            if (span == periods || (!paying && periods > 2 * length)) {
                break;
            }
        }
        return true;
    }

    private static void tighten(Fleet fleet, Best best, double[][] schedule, int from, int to, long work, Clock clock) {
        double cost = IntStream.range(from, to)
                .mapToDouble(t -> fleet.costPerHour(t, schedule[t]))
                .sum();
        RampBranching branching = new RampBranching(Block.of(fleet, from, to), cost);
        best.bounds.add(from, to, branching.search(work, clock));
        if (to - from == fleet.periods()) {
            best.offer(branching.schedule);
        }
        best.report();
    }
}
