package dispatchbook.solver.horizon;

import dispatchbook.solver.fleet.Fleet;
import dispatchbook.solver.lp.LpSolver;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Joins separately solved periods into one schedule. Only periods around a broken ramp are solved together; a block
 * grows when its answer breaks a ramp at its edge.
 */
final class Linking {
    private static final int FIRST_MARGIN = 2;

    private final Fleet fleet;
    private final Best best;
    private final LpSolver solver;
    private final BooleanSupplier giveUp;
    private final double[][] schedule;

    /** Whether a period is solved together with the one before. */
    private final boolean[] linked;

    /** The end of the block that had no schedule. */
    int stuckAt;

    Linking(Fleet fleet, double[][] separate, Best best, LpSolver solver, BooleanSupplier giveUp) {
        this.fleet = fleet;
        this.best = best;
        this.solver = solver;
        this.giveUp = giveUp;
        schedule = separate.clone();
        linked = new boolean[fleet.periods() + 1];
    }

    /** Null if some block has no schedule. */
    double @Nullable [][] solve() {
        int periods = fleet.periods();
        for (int margin = FIRST_MARGIN; ; margin *= 2) {
            boolean[] changed = new boolean[periods];
            for (int t = 1; t < periods; t++) {
                if (!linked[t] && !Ramps.allow(fleet, t, schedule[t - 1], schedule[t])) {
                    changed[t] = true;
                }
            }
            if (IntStream.range(0, periods).noneMatch(t -> changed[t])) {
                return schedule;
            }
            for (int t = 1; t < periods; t++) {
                if (changed[t]) {
                    Arrays.fill(linked, Math.max(1, t - margin), Math.min(periods, t + margin + 1), true);
                }
            }
            for (int from = 0, to = 1; from < periods; to++) {
                if (!linked[to]) {
                    if (IntStream.range(from, to).anyMatch(t -> changed[t]) && !solveRolling(from, to)) {
                        return null;
                    }
                    from = to;
                }
            }
        }
    }

    /** A block too long for one program is solved in overlapping parts, each starting where the last was cut. */
    private boolean solveRolling(int from, int to) {
        int longest = Block.longest(fleet);
        for (int start = from, end = from; end < to; start += Math.max(1, longest * 3 / 4)) {
            end = Math.min(to, start + longest);
            Block block = Block.of(fleet, start, end);
            BlockSolver search = new BlockSolver(fleet.study().settings().gap() / 4, solver, giveUp);
            double[][] found = start == from || block.startAfter(schedule[start - 1])
                    ? search.solve(block, Arrays.copyOfRange(schedule, start, end))
                    : null;
            if (found == null) {
                stuckAt = end;
                return false;
            }
            if (start == from) {
                best.bounds.add(start, end, search.bound);
            }
            System.arraycopy(found, 0, schedule, start, found.length);
            best.report();
        }
        return true;
    }
}
