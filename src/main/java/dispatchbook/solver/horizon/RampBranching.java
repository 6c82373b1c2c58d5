package dispatchbook.solver.horizon;

import dispatchbook.solver.exact.OpenNodes;
import dispatchbook.solver.exact.PeriodSearch;
import dispatchbook.solver.exact.Tolerance;
import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Fleet;
import dispatchbook.solver.work.Clock;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on one block's broken ramps. A node bounds each period exactly, within limits on the outputs. Where a
 * unit steps too far, its earlier output is split at a threshold, and the ramp carries each half to the other periods.
 */
final class RampBranching {
    private static final int NODES_PER_PERIOD = 300;

    private final Fleet fleet;
    private final Tolerance tolerance;
    private final OpenNodes<Node> open;

    /** The cost per hour, summed over the block, that a node must beat. */
    private double cutoff;

    /** The cheapest schedule of the block that was met on the way. */
    double @Nullable [][] schedule;

    /** The period searches made, as a measure of work. */
    long work;

    private static final class Node {
        final Block block;
        final double[][] outputs;
        final double[] bounds;
        double bound;

        Node(Block block, double[][] outputs, double[] bounds) {
            this.block = block;
            this.outputs = outputs;
            this.bounds = bounds;
        }
    }

    RampBranching(Block block, double knownCost) {
        fleet = block.fleet;
        cutoff = knownCost;
        tolerance = new Tolerance(fleet.study().settings().gap() / 8, 0);
        open = new OpenNodes<>(node -> node.bound, 3_000 + 40L * block.length() * fleet.units());
        if (block.propagateAll()) {
            evaluate(new Node(block, new double[block.length()][], new double[block.length()]), null);
        }
    }

    /** Returns a bound on the block, per hour. */
    double search(long workLimit, Clock clock) {
        double slack = fleet.study().settings().gap() / 2 * Math.abs(cutoff);
        while (work < workLimit && !clock.isUp()) {
            Node node = open.take(false);
            if (node == null) {
                break;
            }
            if (node.bound >= cutoff - slack) {
                open.close(node.bound);
                break;
            }
            divide(node);
        }
        return Math.min(cutoff, open.bound());
    }

    private void divide(Node node) {
        int row = 0;
        int unit = 0;
        double worst = Ramps.SLACK_MW / 2;
        for (int r = 1; r < node.outputs.length; r++) {
            for (int i = 0; i < fleet.units(); i++) {
                double excess = fleet.rampExcess(node.block.from + r, i, node.outputs[r - 1][i], node.outputs[r][i]);
                if (excess > worst) {
                    worst = excess;
                    row = r;
                    unit = i;
                }
            }
        }
        if (row == 0) {
            keep(node);
            return;
        }
        double earlier = node.outputs[row - 1][unit];
        double threshold = earlier + Math.signum(node.outputs[row][unit] - earlier) * worst / 2;
        for (boolean below : new boolean[] {true, false}) {
            Block part = node.block.copy();
            if (part.narrow(
                            row - 1,
                            unit,
                            below ? Double.NEGATIVE_INFINITY : threshold,
                            below ? threshold : Double.POSITIVE_INFINITY)
                    && part.propagate(unit)) {
                evaluate(new Node(part, node.outputs.clone(), node.bounds.clone()), node);
            }
        }
    }

    private void keep(Node node) {
        double cost = IntStream.range(0, node.outputs.length)
                .mapToDouble(r -> fleet.costPerHour(node.block.from + r, node.outputs[r]))
                .sum();
        if (cost < cutoff) {
            cutoff = cost;
            schedule = node.outputs;
        }
        open.close(node.bound);
    }

    private void evaluate(Node node, @Nullable Node parent) {
        boolean complete = true;
        for (int row = 0; row < node.outputs.length; row++) {
            Domain[] cells = node.block.cells[row];
            if (parent != null && holds(cells, node.outputs[row])) {
                continue;
            }
            PeriodSearch search =
                    new PeriodSearch(cells, fleet.demand(node.block.from + row), fleet.network(), tolerance);
            work += search.run(NODES_PER_PERIOD);
            node.bounds[row] = parent == null ? search.bound() : Math.max(node.bounds[row], search.bound());
            double[] output = search.best();
            if (search.isInfeasible()) {
                return;
            }
            complete &= output != null;
            node.outputs[row] = output == null ? node.outputs[row] : output;
        }
        node.bound = Arrays.stream(node.bounds).sum();
        if (complete && node.bound < cutoff) {
            open.add(node, false);
        } else {
            open.close(node.bound);
        }
    }

    private static boolean holds(Domain[] cells, double[] output) {
        for (int i = 0; i < cells.length; i++) {
            if (output[i] < cells[i].min() - Domain.SAME_MW || output[i] > cells[i].max() + Domain.SAME_MW) {
                return false;
            }
        }
        return true;
    }
}
