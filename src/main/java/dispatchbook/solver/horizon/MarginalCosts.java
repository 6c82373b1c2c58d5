package dispatchbook.solver.horizon;

import dispatchbook.model.Figures;
import dispatchbook.model.Problem;
import dispatchbook.model.Study;
import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Fleet;
import dispatchbook.solver.fleet.Piece;
import dispatchbook.solver.lp.LinearProgram;
import dispatchbook.solver.lp.LpFailure;
import dispatchbook.solver.lp.LpSolver;
import dispatchbook.solver.work.Clock;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cost per MWh of a little more demand in each period, with the same units running. */
public final class MarginalCosts {
    /** The most ramp-held outputs that one period's program follows into its neighbours. */
    private static final int MOST_HELD = 1_500;

    /** The extra demand, where each output may move by 1: small enough that no move reaches that limit because of it. */
    private static final double NUDGE = 1e-3;

    private final Fleet fleet;
    private final double[][] schedule;
    private final Clock clock;
    private final LpSolver solver;

    /** For each period, the units whose step into it uses a full ramp. */
    private final BitSet[] tight;

    private int approximated;

    /** What one more and one less MW of a unit cost; NaN where it cannot move that way. */
    private record Margin(double up, double down, double share) {
        boolean isSmooth() {
            return Math.abs(up - down) <= 1e-9 * (1 + Math.abs(up));
        }
    }

    public MarginalCosts(Fleet fleet, double[][] schedule, Clock clock, LpSolver solver) {
        this.fleet = fleet;
        this.schedule = schedule;
        this.clock = clock;
        this.solver = solver;
        tight = new BitSet[schedule.length + 1];
        int[] slow = IntStream.range(0, fleet.units()).filter(fleet::isSlow).toArray();
        for (int t = 0; t <= schedule.length; t++) {
            tight[t] = new BitSet();
            for (int i : slow) {
                tight[t].set(i, fleet.isRampTight(schedule, t, i));
            }
        }
    }

    /** Whether a ramp ties this period to a neighbour. */
    public boolean isTied(int period) {
        return !tight[period].isEmpty() || !tight[period + 1].isEmpty();
    }

    /** Null where no more can be served. */
    public @Nullable Double at(int period) {
        double alone = Double.POSITIVE_INFINITY;
        boolean settled = !isTied(period);
        for (int i = 0; i < fleet.units(); i++) {
            Margin margin = margin(period, i);
            if (!Double.isNaN(margin.up) && !isHeld(period, i)) {
                alone = Math.min(alone, margin.up / margin.share);
                // A unit that is free to move both ways sets the price, whatever holds the others.
                settled |= margin.isSmooth();
            }
        }
        if (settled) {
            return Clock.known(alone);
        }
        try {
            // Past the time limit, even writing the programs for a long study would take seconds.
            solver.checkReady(clock::isOverdue);
            return acrossPeriods(period);
        } catch (LpFailure e) {
            approximated++;
            return Clock.known(alone);
        }
    }

    public List<Problem> warnings() {
        return approximated == 0
                ? List.of()
                : List.of(Problem.of("In " + Figures.count(approximated)
                        + " of the periods the marginal cost counts only the units that no ramp holds, because the linear solver"
                        + " was out of time or could not run."));
    }

    private boolean isHeld(int period, int unit) {
        return tight[period].get(unit) || tight[period + 1].get(unit);
    }

    private Margin margin(int period, int unit) {
        double output = schedule[period][unit];
        Domain domain = fleet.domain(period, unit);
        double corner = domain.cornerNear(output, Study.TOLERANCE_MW);
        boolean idle = fleet.unit(unit).isIdle(period, output) && !runsFromZero(domain, unit);
        Piece above = idle ? null : domain.above(corner);
        Piece below = idle ? null : domain.below(corner);
        return new Margin(
                above == null ? Double.NaN : above.formula().slope(corner),
                below == null ? Double.NaN : below.formula().slope(corner),
                fleet.network().yieldOf(unit, schedule[period]));
    }

    /** A unit that can rise from 0 without any step in cost has nothing to start. */
    private boolean runsFromZero(Domain domain, int unit) {
        return fleet.unit(unit).min() <= 0 && domain.above(0) != null;
    }

    /** The cheapest small change to the tied periods that serves more here and keeps every tight ramp. */
    private @Nullable Double acrossPeriods(int period) {
        int from = period;
        int to = period + 1;
        for (int held = 0; held < MOST_HELD && !(tight[from].isEmpty() && tight[to].isEmpty()); ) {
            held += tight[from].cardinality() + tight[to].cardinality();
            from -= tight[from].isEmpty() ? 0 : 1;
            to += tight[to].isEmpty() ? 0 : 1;
        }
        LinearProgram program = new LinearProgram();
        for (int t = from; t < to; t++) {
            program.addRow(t == period ? NUDGE : 0, t == period ? NUDGE : 0);
        }
        int[] into = rampRows(program, from);
        for (int t = from; t < to; t++) {
            int[] onwards = rampRows(program, t + 1);
            addMoves(program, t, t - from, into, onwards);
            into = onwards;
        }
        LinearProgram.Solution solution = solver.solve(program, clock::isOverdue);
        return solution == null ? null : solution.duals[period - from];
    }

    private int[] rampRows(LinearProgram program, int period) {
        int[] rows = new int[fleet.units()];
        Arrays.fill(rows, -1);
        tight[period].stream().forEach(i -> {
            double step = schedule[period][i] - schedule[period - 1][i];
            rows[i] = program.addRow(
                    step + fleet.fall(period, i) <= Study.TOLERANCE_MW ? 0 : Double.NEGATIVE_INFINITY,
                    fleet.rise(period, i) - step <= Study.TOLERANCE_MW ? 0 : Double.POSITIVE_INFINITY);
        });
        return rows;
    }

    /** Of the units that no ramp holds, only the cheapest to raise and the dearest to lower can matter. */
    private void addMoves(LinearProgram program, int period, int balanceRow, int[] into, int[] onwards) {
        double[] free = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (int i = 0; i < fleet.units(); i++) {
            Margin margin = margin(period, i);
            for (int way = 0; way < 2; way++) {
                int sign = 1 - 2 * way;
                double cost = way == 0 ? margin.up : -margin.down;
                if (Double.isNaN(cost)) {
                    continue;
                }
                if (isHeld(period, i)) {
                    program.addColumn(1, cost);
                    program.enter(balanceRow, sign * margin.share);
                    program.enter(into[i], sign);
                    program.enter(onwards[i], -sign);
                } else {
                    free[way] = Math.min(free[way], cost / margin.share);
                }
            }
        }
        for (int way = 0; way < 2; way++) {
            if (Double.isFinite(free[way])) {
                program.addColumn(fleet.units(), free[way]);
                program.enter(balanceRow, 1 - 2 * way);
            }
        }
    }
}
