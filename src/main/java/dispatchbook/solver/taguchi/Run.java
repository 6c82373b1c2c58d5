package dispatchbook.solver.taguchi;

import dispatchbook.model.TaguchiSettings;
import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Fleet;
import dispatchbook.solver.work.Clock;
import dispatchbook.solver.work.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One run of the method on one period: the search procedure of section IV. Costs are per hour. */
final class Run {
    /** Threads pay only on a cycle of at least this many unit costs. */
    private static final long PARALLEL_CYCLE = 100_000;

    private final TaguchiSettings settings;
    private final OrthogonalArray array;
    private final SplittableRandom random;
    private final Factors factors;
    private final Workers workers;
    private final Bench[] benches;
    private final int[] columnOrder;
    private final int[] columnOf;
    private final double[] testCosts;
    private final double[] levelSums;

    /** Each test's levels in this cycle, where the array is small enough to keep. */
    private final int[][] keptSlots;

    double @Nullable [] best;
    double bestCost = Double.POSITIVE_INFINITY;
    double[] cycleCosts = new double[0];
    boolean interrupted;

    /** What one thread needs to make tests. */
    private final class Bench {
        final Scaling scaling;
        final TestCosts costs;
        final int[] slots;

        Bench(Fleet fleet, int period, Domain[] domains) {
            scaling = new Scaling(domains, fleet.demand(period), fleet.network());
            costs = new TestCosts(fleet, period, domains);
            slots = new int[domains.length];
        }

        double test(int row, boolean persist) {
            int[] chosen = keptSlots.length == 0 ? slots : keptSlots[row];
            array.slots(row, columnOf, chosen);
            return scaling.meetDemand(factors.levels, chosen, persist)
                    ? costs.of(scaling.output)
                    : Double.POSITIVE_INFINITY;
        }
    }

    Run(Fleet fleet, int period, OrthogonalArray array, SplittableRandom random, Workers available) {
        this.settings = fleet.study().settings().taguchi();
        this.array = array;
        this.random = random;
        int units = fleet.units();
        factors = new Factors(units, settings);
        workers = (long) array.rows() * units >= PARALLEL_CYCLE ? available : Workers.ONE;
        Domain[] domains = fleet.domains(period);
        benches = new Bench[workers.threads()];
        Arrays.setAll(benches, bench -> new Bench(fleet, period, domains));
        columnOf = new int[units];
        testCosts = new double[array.rows()];
        levelSums = new double[3 * units];
        keptSlots = new int[(long) array.rows() * units < PARALLEL_CYCLE ? array.rows() : 0][units];
        columnOrder = new int[array.columns()];
        Arrays.setAll(columnOrder, column -> column);
        int one = random.nextInt(array.columns());
        int other = (one + 1 + random.nextInt(array.columns() - 1)) % array.columns();
        columnOrder[one] = other;
        columnOrder[other] = one;
    }

    void search(int maxCycles, Clock clock, DoubleConsumer onCycle) {
        DoubleStream.Builder minima = DoubleStream.builder();
        double previous = Double.POSITIVE_INFINITY;
        double mark = Double.POSITIVE_INFINITY;
        int lastGain = 0;
        for (int cycle = 0; cycle < maxCycles; cycle++) {
            int turn = settings.rotation() ? cycle : 0;
            Arrays.setAll(columnOf, i -> columnOrder[(i + turn) % columnOrder.length]);
            double least = testAll(false, clock);
            if (least == Double.POSITIVE_INFINITY) {
                least = testAll(true, clock);
            }
            minima.add(least);
            onCycle.accept(bestCost);
            if (least < mark - settings.tolerance()) {
                mark = least;
                lastGain = cycle;
            }
            if (settings.window() == 0
                    ? !(previous - least > settings.tolerance())
                    : cycle - lastGain >= settings.window()) {
                break;
            }
            interrupted = clock.isUp();
            if (interrupted || !sumLevels(clock)) {
                interrupted = true;
                break;
            }
            previous = least;
            factors.follow(levelSums, random);
        }
        cycleCosts = minima.build().toArray();
    }

    /** Makes a cycle's tests, keeps the best dispatch so far, and returns the cycle's least cost (equation 12). */
    private double testAll(boolean persist, Clock clock) {
        Arrays.fill(testCosts, Double.POSITIVE_INFINITY);
        workers.forEach(benches.length, bench -> {
            int made = 0;
            for (int row = bench;
                    row < testCosts.length && (++made % 16 != 0 || !clock.isUp());
                    row += benches.length) {
                testCosts[row] = benches[bench].test(row, persist);
            }
        });
        int cheapest = 0;
        for (int row = 1; row < testCosts.length; row++) {
            cheapest = testCosts[row] < testCosts[cheapest] ? row : cheapest;
        }
        if (testCosts[cheapest] < bestCost) {
            bestCost = benches[0].test(cheapest, persist);
            best = benches[0].scaling.output.clone();
        }
        return testCosts[cheapest];
    }

    /** Equation 7, with step 2.4's penalty for the tests that missed the demand. False if time ran out. */
    private boolean sumLevels(Clock clock) {
        double dearest = -Double.MAX_VALUE;
        for (double cost : testCosts) {
            dearest = cost > dearest && cost < Double.POSITIVE_INFINITY ? cost : dearest;
        }
        double penalty = dearest == -Double.MAX_VALUE ? 0 : dearest + 0.5 * Math.abs(dearest);
        int[] slots = benches[0].slots;
        Arrays.fill(levelSums, 0);
        for (int row = 0; row < testCosts.length; row++) {
            if (row % 1024 == 1023 && clock.isUp()) {
                return false;
            }
            double cost = Math.min(testCosts[row], penalty);
            if (keptSlots.length == 0) {
                array.slots(row, columnOf, slots);
            }
            for (int slot : keptSlots.length == 0 ? slots : keptSlots[row]) {
                levelSums[slot] += cost;
            }
        }
        return true;
    }
}
