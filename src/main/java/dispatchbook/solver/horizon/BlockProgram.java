package dispatchbook.solver.horizon;

import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Fleet;
import dispatchbook.solver.fleet.Network;
import dispatchbook.solver.fleet.Response;
import dispatchbook.solver.lp.LinearProgram;
import dispatchbook.solver.lp.LpFailure;
import dispatchbook.solver.lp.LpSolver;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Solves a block on its cells' convex envelopes, by a series of linear programs that sample the curves ever more finely
 * around the last answer and follow the loss's tangent there. The bound is computed here from the programs' prices, on
 * the true curves, so it holds whatever their accuracy. Costs are per hour, summed over the block.
 */
final class BlockProgram {
    private static final int MOST_ROUNDS = 60;
    private static final double BALANCE_MW = 2e-7;

    private final Block block;
    private final Fleet fleet;
    private final LpSolver solver;
    private final BooleanSupplier giveUp;
    private final double[] prices;
    private final double[][] responses;

    /** On the envelopes, so an output may lie in a gap. */
    double[][] schedule;

    double bound = Double.NEGATIVE_INFINITY;
    private double objective;

    BlockProgram(Block block, double[][] start, LpSolver solver, BooleanSupplier giveUp) {
        this.block = block;
        this.fleet = block.fleet;
        this.solver = solver;
        this.giveUp = giveUp;
        schedule = start;
        prices = new double[block.length()];
        responses = Arrays.stream(start).map(double[]::clone).toArray(double[][]::new);
    }

    /** Refines until the bound is within this share of the cost, or stops gaining. False if a program is infeasible. */
    boolean solve(double gap) {
        double fineness = 0.1;
        int stalled = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double gapBefore = objective - bound;
            try {
                if (!solveOnce(fineness)) {
                    return round > 0 && isBalanced();
                }
            } catch (LpFailure e) {
                if (round == 0 || !isBalanced()) {
                    throw e;
                }
                break;
            }
            stalled = round > 0 && objective - bound > 0.95 * gapBefore ? stalled + 1 : 0;
            if (isBalanced() && (objective - bound <= gap * Math.abs(objective) + 1e-8 || stalled >= 4)) {
                break;
            }
            fineness = Math.max(1e-6, fineness / 4);
        }
        return true;
    }

    private boolean isBalanced() {
        return IntStream.range(0, block.length())
                .allMatch(row -> Math.abs(fleet.network().delivered(schedule[row]) - fleet.demand(block.from + row))
                        <= BALANCE_MW);
    }

    private boolean solveOnce(double fineness) {
        int length = block.length();
        int units = fleet.units();
        LinearProgram program = new LinearProgram();
        double[][] yields = new double[length][];
        int[][] rampRows = new int[length + 1][units];
        for (int row = 0; row < length; row++) {
            yields[row] = fleet.network().yields(schedule[row]);
            double target = block.targetAboveMinima(row, schedule[row], yields[row]);
            program.addRow(target, target);
        }
        Arrays.fill(rampRows[length], -1);
        Envelope[][] envelopes = new Envelope[length][units];
        for (int row = 0; row < length; row++) {
            for (int i = 0; i < units; i++) {
                rampRows[row][i] = block.addRampRow(program, row, i);
                envelopes[row][i] = new Envelope(damped(row, i), schedule[row][i], fineness, responses[row][i]);
            }
        }
        for (int row = 0; row < length; row++) {
            for (int i = 0; i < units; i++) {
                Envelope envelope = envelopes[row][i];
                for (int k = 0; k < envelope.size - 1; k++) {
                    program.addColumn(envelope.width(k), envelope.slope(k));
                    program.enter(row, yields[row][i]);
                    program.enter(rampRows[row][i], 1);
                    program.enter(rampRows[row + 1][i], -1);
                }
            }
        }
        LinearProgram.Solution solution = solver.solve(program, giveUp);
        if (solution == null) {
            return false;
        }
        System.arraycopy(solution.duals, 0, prices, 0, length);
        bound = Math.max(bound, lagrangian(solution.duals, rampRows, yields));
        read(solution.values, envelopes);
        return true;
    }

    /** The loss's curvature, which its tangent leaves out, is charged to each unit so that the rounds settle. */
    private Domain damped(int row, int unit) {
        double weight = Math.abs(prices[row]) * fleet.network().spread(unit);
        Domain cell = block.cells[row][unit];
        return weight == 0 ? cell : cell.plusSquare(weight, schedule[row][unit]);
    }

    private void read(double[] values, Envelope[][] envelopes) {
        schedule = new double[block.length()][fleet.units()];
        objective = 0;
        int column = 0;
        for (int row = 0; row < block.length(); row++) {
            for (int i = 0; i < fleet.units(); i++) {
                Envelope envelope = envelopes[row][i];
                double output = envelope.outputs[0];
                objective += envelope.costs[0];
                for (int k = 0; k < envelope.size - 1; k++, column++) {
                    output += values[column];
                    objective += values[column] * envelope.slope(k);
                }
                double allowed = block.cells[row][i].nearest(output);
                schedule[row][i] = Math.abs(allowed - output) <= BALANCE_MW ? allowed : output;
            }
        }
    }

    /** Any prices on the balances and ramps give a lower bound, with each cell free to answer them on its own. */
    private double lagrangian(double[] duals, int[][] rampRows, double[][] yields) {
        double total = 0;
        double[][] rampPrices = new double[block.length() + 1][fleet.units()];
        for (int row = 1; row < block.length(); row++) {
            for (int i = 0; i < fleet.units(); i++) {
                double price = rampRows[row][i] < 0 ? 0 : duals[rampRows[row][i]];
                double limit = price > 0 ? -fleet.fall(block.from + row, i) : fleet.rise(block.from + row, i);
                if (Double.isFinite(limit)) {
                    rampPrices[row][i] = price;
                    total += price * limit;
                }
            }
        }
        Response response = new Response();
        Network network = fleet.network();
        for (int row = 0; row < block.length(); row++) {
            total += prices[row] * network.tangentTarget(fleet.demand(block.from + row), schedule[row], yields[row]);
            // Without the loss's own curvature, linear costs would leave the bound short of a proof.
            double correction =
                    prices[row] > 0 ? prices[row] * network.firmCurvature() : network.tangentCorrection(prices[row]);
            for (int i = 0; i < fleet.units(); i++) {
                Domain cell = block.cells[row][i];
                double price = prices[row] * yields[row][i] + rampPrices[row][i] - rampPrices[row + 1][i];
                (correction == 0 ? cell : cell.plusSquare(correction, schedule[row][i])).respond(price, response);
                responses[row][i] = response.output;
                total += response.cost - price * response.output;
            }
        }
        return total;
    }
}
