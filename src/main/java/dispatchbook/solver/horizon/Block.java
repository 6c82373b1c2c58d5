package dispatchbook.solver.horizon;

import dispatchbook.model.Study;
import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Fleet;
import dispatchbook.solver.fleet.Network;
import dispatchbook.solver.lp.LinearProgram;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A run of periods that are solved together, with what each unit may do in each. Rows count from the block's start. */
final class Block {
    /** The most unit-periods that one linear program takes. */
    static final int MOST_CELLS = 40_000;

    final Fleet fleet;
    final int from;
    final Domain[][] cells;

    private Block(Fleet fleet, int from, Domain[][] cells) {
        this.fleet = fleet;
        this.from = from;
        this.cells = cells;
    }

    static Block of(Fleet fleet, int from, int to) {
        return new Block(
                fleet, from, IntStream.range(from, to).mapToObj(fleet::domains).toArray(Domain[][]::new));
    }

    static int longest(Fleet fleet) {
        return Math.max(2, MOST_CELLS / fleet.units());
    }

    int length() {
        return cells.length;
    }

    Block copy() {
        return new Block(fleet, from, Arrays.stream(cells).map(Domain[]::clone).toArray(Domain[][]::new));
    }

    /** Limits a unit's output in one row. False if that leaves it nothing. */
    boolean narrow(int row, int unit, double low, double high) {
        Domain narrowed = cells[row][unit].within(low, high);
        if (narrowed != null) {
            cells[row][unit] = narrowed;
        }
        return narrowed != null;
    }

    /** Limits the first row to what the ramps reach from the period before. False if they reach nothing. */
    boolean startAfter(double[] before) {
        for (int i = 0; i < before.length; i++) {
            if (!narrow(0, i, before[i] - fleet.fall(from, i), before[i] + fleet.rise(from, i))) {
                return false;
            }
        }
        return true;
    }

    /** Passes a unit's limits along its ramps, both ways. False if some period is left with nothing. */
    boolean propagate(int unit) {
        for (int row = 1; row < length(); row++) {
            Domain before = cells[row - 1][unit];
            if (!narrow(
                    row,
                    unit,
                    before.min() - fleet.fall(from + row, unit),
                    before.max() + fleet.rise(from + row, unit))) {
                return false;
            }
        }
        for (int row = length() - 1; row > 0; row--) {
            Domain after = cells[row][unit];
            if (!narrow(
                    row - 1,
                    unit,
                    after.min() - fleet.rise(from + row, unit),
                    after.max() + fleet.fall(from + row, unit))) {
                return false;
            }
        }
        return true;
    }

    boolean propagateAll() {
        return IntStream.range(0, fleet.units()).allMatch(this::propagate);
    }

    /** Limits each unit to what the balance leaves it with all the others at their limits. False if that is nothing. */
    boolean narrowToBalance() {
        Network network = fleet.network();
        boolean open = true;
        for (int row = 0; row < length(); row++) {
            double[] least = Arrays.stream(cells[row]).mapToDouble(Domain::min).toArray();
            double[] most = Arrays.stream(cells[row]).mapToDouble(Domain::max).toArray();
            double room = fleet.demand(from + row) + Study.TOLERANCE_MW - network.delivered(least);
            double spare = fleet.demand(from + row) - Study.TOLERANCE_MW - network.delivered(most);
            for (int i = 0; i < least.length; i++) {
                double low = most[i] + network.changeToDeliver(spare, i, network.yieldOf(i, most));
                double high = least[i] + network.changeToDeliver(room, i, network.yieldOf(i, least));
                open &= narrow(row, i, Double.isNaN(low) ? least[i] : low, Double.isNaN(high) ? most[i] : high);
            }
        }
        return open;
    }

    /** The ramp's row for a step into this row, on outputs counted from the cells' minima; −1 if it cannot bind. */
    int addRampRow(LinearProgram program, int row, int unit) {
        if (row == 0) {
            return -1;
        }
        Domain before = cells[row - 1][unit];
        Domain now = cells[row][unit];
        double rise = fleet.rise(from + row, unit);
        double fall = fleet.fall(from + row, unit);
        double step = now.min() - before.min();
        return now.max() - before.min() > rise || before.max() - now.min() > fall
                ? program.addRow(-fall - step, rise - step)
                : -1;
    }

    /** What yields·(output − minimum) must equal in a row, with the loss on its tangent at the anchor. */
    double targetAboveMinima(int row, double[] anchor, double[] yields) {
        double target = fleet.network().tangentTarget(fleet.demand(from + row), anchor, yields);
        for (int i = 0; i < yields.length; i++) {
            target -= yields[i] * cells[row][i].min();
        }
        return target;
    }
}
