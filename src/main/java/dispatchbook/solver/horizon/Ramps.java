package dispatchbook.solver.horizon;

import dispatchbook.solver.exact.PeriodSearch;
import dispatchbook.solver.exact.Tolerance;
import dispatchbook.solver.fleet.Fleet;
import dispatchbook.solver.work.Clock;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks schedules against ramps, and mends them period by period. */
final class Ramps {
    /** How far the searches let a ramp or a balance be off: inside the study's tolerance. */
    static final double SLACK_MW = 5e-7;

    private static final int GREEDY_NODES = 30;

    private Ramps() {}

    static boolean allow(Fleet fleet, int period, double[] before, double[] now) {
        for (int i = 0; i < now.length; i++) {
            if (fleet.rampExcess(period, i, before[i], now[i]) > SLACK_MW) {
                return false;
            }
        }
        return true;
    }

    static boolean allow(Fleet fleet, double[][] schedule) {
        return IntStream.range(1, schedule.length).allMatch(t -> allow(fleet, t, schedule[t - 1], schedule[t]));
    }

    /** Solves again, without looking ahead, each period that the one before cannot reach. Null if that gets stuck. */
    static double @Nullable [][] followGreedily(Fleet fleet, double[][] separate, Clock clock) {
        double[][] schedule = separate.clone();
        for (int t = 1; t < schedule.length; t++) {
            if (allow(fleet, t, schedule[t - 1], schedule[t])) {
                continue;
            }
            Block block = Block.of(fleet, t, t + 1);
            if (clock.isOverdue() || !block.startAfter(schedule[t - 1])) {
                return null;
            }
            PeriodSearch search =
                    new PeriodSearch(block.cells[0], fleet.demand(t), fleet.network(), new Tolerance(1e-6, 0));
            search.run(GREEDY_NODES);
            double[] output = search.polished();
            if (output == null) {
                return null;
            }
            schedule[t] = output;
        }
        return schedule;
    }
}
