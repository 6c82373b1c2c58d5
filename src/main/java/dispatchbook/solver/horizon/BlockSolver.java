package dispatchbook.solver.horizon;

import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.lp.LpSolver;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a block's schedule: the optimum on the envelopes, moved out of any gaps by a depth-first search. */
final class BlockSolver {
    /** Where curves are not convex the envelopes only give a start, so they need no fine solution. */
    private static final double ROUGH_GAP = 1e-5;

    private static final int MOST_DEPTH = 200;

    private final LpSolver solver;
    private final BooleanSupplier giveUp;
    private final double gap;

    /** Per hour, summed over the block. */
    double bound = Double.NEGATIVE_INFINITY;

    /** Where no schedule was found, whether it is certain that there is none. */
    boolean certain = true;

    BlockSolver(double gap, LpSolver solver, BooleanSupplier giveUp) {
        this.gap = gap;
        this.solver = solver;
        this.giveUp = giveUp;
    }

    double @Nullable [][] solve(Block block, double[][] start) {
        return search(block, start, 0);
    }

    private double @Nullable [][] search(Block block, double[][] start, int depth) {
        BlockProgram program = block.propagateAll() ? relax(block, start) : null;
        if (program == null) {
            return null;
        }
        bound = depth == 0 ? program.bound : bound;
        double[][] schedule = program.schedule;
        int units = block.fleet.units();
        int[] inGaps = IntStream.range(0, block.length() * units)
                .filter(at -> block.cells[at / units][at % units].cost(schedule[at / units][at % units])
                        == Double.POSITIVE_INFINITY)
                .toArray();
        if (inGaps.length == 0) {
            return schedule;
        }
        certain &= depth < MOST_DEPTH;
        // Moving them all to their nearer edges is quick. Only the two sides of one gap cover every case.
        for (int choice = inGaps.length > 1 ? 0 : 1; choice < 3 && depth < MOST_DEPTH; choice++) {
            Block part = block.copy();
            boolean open = true;
            for (int at : choice == 0 ? inGaps : new int[] {inGaps[0]}) {
                double output = schedule[at / units][at % units];
                boolean below = (block.cells[at / units][at % units].nearest(output) < output) == (choice < 2);
                open &= part.narrow(
                        at / units,
                        at % units,
                        below ? Double.NEGATIVE_INFINITY : output,
                        below ? output : Double.POSITIVE_INFINITY);
            }
            double[][] found = open ? search(part, schedule, depth + 1) : null;
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private @Nullable BlockProgram relax(Block block, double[][] start) {
        boolean rippled = Arrays.stream(block.cells).flatMap(Arrays::stream).anyMatch(BlockSolver::hasConcavePiece);
        double wanted = rippled ? Math.max(gap, ROUGH_GAP) : gap;
        BlockProgram program = new BlockProgram(block, start, solver, giveUp);
        if (program.solve(wanted)) {
            return program;
        }
        if (!block.fleet.network().hasLosses()) {
            return null;
        }
        // The loss's tangent may have been taken too far from any schedule that exists.
        Elastic nearest = Elastic.nearest(block, start, 0, solver, giveUp);
        if (nearest == null) {
            return null;
        }
        program = new BlockProgram(block, nearest.schedule, solver, giveUp);
        if (program.solve(wanted)) {
            return program;
        }
        certain &= Elastic.isImpossible(block, nearest.schedule, solver, giveUp);
        return null;
    }

    private static boolean hasConcavePiece(Domain domain) {
        return IntStream.range(0, domain.size()).anyMatch(k -> !domain.piece(k).convex());
    }
}
