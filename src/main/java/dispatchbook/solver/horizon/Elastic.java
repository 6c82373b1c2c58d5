package dispatchbook.solver.horizon;

import dispatchbook.model.Study;
import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Network;
import dispatchbook.solver.lp.LinearProgram;
import dispatchbook.solver.lp.LpSolver;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The schedule that misses a block's demands by the least, whatever it costs. Gaps in the cells are not seen. */
final class Elastic {
    private static final double UNLIMITED_MW = 1e10;
    private static final int ANCHORS = 8;
    private static final int NARROWINGS = 20;

    final double[][] schedule;

    /** The MW that are missing, over the periods that may miss; a surplus counts as positive too. */
    final double missing;

    private Elastic(double[][] schedule, double missing) {
        this.schedule = schedule;
        this.missing = missing;
    }

    /** Lets the rows from {@code firstLoose} on miss their demand. Null if the others cannot meet theirs. */
    static @Nullable Elastic nearest(
            Block block, double[][] start, int firstLoose, LpSolver solver, BooleanSupplier giveUp) {
        Elastic found = solve(block, start, firstLoose, false, solver, giveUp);
        for (int round = 1; found != null && block.fleet.network().hasLosses() && round < ANCHORS; round++) {
            Elastic closer = solve(block, found.schedule, firstLoose, false, solver, giveUp);
            found = closer == null ? found : closer;
        }
        return found;
    }

    /** Whether no schedule exists even when each loss may be anywhere that its curvature allows from its tangent. */
    static boolean isImpossible(Block block, double[][] anchor, LpSolver solver, BooleanSupplier giveUp) {
        // The narrower the ranges, the less the loss can stray.
        Block narrowed = block.copy();
        for (int round = 0; round < NARROWINGS; round++) {
            if (!narrowed.narrowToBalance() || !narrowed.propagateAll()) {
                return true;
            }
        }
        Elastic found = solve(narrowed, anchor, 0, true, solver, giveUp);
        return found == null || found.missing > Study.TOLERANCE_MW / 10;
    }

    private static @Nullable Elastic solve(
            Block block, double[][] anchor, int firstLoose, boolean anyLoss, LpSolver solver, BooleanSupplier giveUp) {
        int length = block.length();
        int units = block.fleet.units();
        Network network = block.fleet.network();
        LinearProgram program = new LinearProgram();
        double[][] yields = new double[length][];
        for (int row = 0; row < length; row++) {
            yields[row] = network.yields(anchor[row]);
            double target = block.targetAboveMinima(row, anchor[row], yields[row]);
            double lessLoss = 0;
            double moreLoss = 0;
            for (int i = 0; anyLoss && i < units; i++) {
                Domain cell = block.cells[row][i];
                double reach = Math.max(anchor[row][i] - cell.min(), cell.max() - anchor[row][i]);
                lessLoss += network.leastCurvature() * reach * reach;
                moreLoss += network.spread(i) * reach * reach;
            }
            program.addRow(target + lessLoss, target + moreLoss);
        }
        int[][] rampRows = new int[length + 1][units];
        for (int row = 0; row <= length; row++) {
            for (int i = 0; i < units; i++) {
                rampRows[row][i] = row == length ? -1 : block.addRampRow(program, row, i);
            }
        }
        for (int row = 0; row < length; row++) {
            for (int i = 0; i < units; i++) {
                program.addColumn(block.cells[row][i].max() - block.cells[row][i].min(), 0);
                program.enter(row, yields[row][i]);
                program.enter(rampRows[row][i], 1);
                program.enter(rampRows[row + 1][i], -1);
            }
        }
        for (int row = firstLoose; row < length; row++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                program.addColumn(UNLIMITED_MW, 1);
                program.enter(row, sign);
            }
        }
        LinearProgram.Solution solution = solver.solve(program, giveUp);
        if (solution == null) {
            return null;
        }
        double[][] schedule = new double[length][units];
        for (int cell = 0; cell < length * units; cell++) {
            schedule[cell / units][cell % units] =
                    block.cells[cell / units][cell % units].min() + solution.values[cell];
        }
        return new Elastic(
                schedule,
                Arrays.stream(solution.values).skip((long) length * units).sum());
    }
}
