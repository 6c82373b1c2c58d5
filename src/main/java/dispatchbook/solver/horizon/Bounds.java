package dispatchbook.solver.horizon;

import java.util.ArrayList;
import java.util.List;

/** Lower bounds on runs of periods, per hour. Any runs that tile the study add up to a bound on all of it. */
final class Bounds {
    private record Run(int from, double bound) {}

    private final List<List<Run>> endingAt = new ArrayList<>();

    Bounds(int periods) {
        for (int end = 0; end <= periods; end++) {
            endingAt.add(new ArrayList<>(1));
        }
    }

    synchronized void add(int from, int to, double bound) {
        if (bound > Double.NEGATIVE_INFINITY) {
            endingAt.get(to).add(new Run(from, bound));
        }
    }

    /** The best tiling of these periods. */
    synchronized double of(int from, int to) {
        double[] best = new double[to - from + 1];
        for (int end = from + 1; end <= to; end++) {
            best[end - from] = Double.NEGATIVE_INFINITY;
            for (Run run : endingAt.get(end)) {
                if (run.from >= from) {
                    best[end - from] = Math.max(best[end - from], best[run.from - from] + run.bound);
                }
            }
        }
        return best[to - from];
    }
}
