package dispatchbook.solver.taguchi;

import dispatchbook.model.ConvergenceStep;
import dispatchbook.model.Settings;
import dispatchbook.model.Stage;
import dispatchbook.solver.fleet.Fleet;
import dispatchbook.solver.work.Clock;
import dispatchbook.solver.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The seeded runs of a study of independent periods. A run covers every period; the cheapest run is the answer. */
public final class Taguchi {
    /** The unit costs that a run may evaluate as the first stage of {@code auto}. */
    private static final long BUDGET = 2_000_000;

    /** With fewer cycles than this, the stage is not worth starting. */
    private static final int FEWEST_CYCLES = 10;

    private static final int PERIODS_PER_BATCH = 128;

    private final Fleet fleet;
    private final Settings settings;
    private final OrthogonalArray array;
    private final int maxCycles;
    private final double @Nullable [][] fallback;
    private final double[] totals;
    private final AtomicInteger periodsDone = new AtomicInteger();
    private volatile @Nullable Attempt best;
    private volatile boolean interrupted;

    /** One run over all periods. */
    private static final class Attempt {
        final int index;
        final double[][] schedule;
        final Trace trace = new Trace();
        int borrowedPeriods;
        double total;

        Attempt(int index, int periods) {
            this.index = index;
            this.schedule = new double[periods][];
        }
    }

    /** @param fallback a feasible schedule, for any period in which no test meets the demand; null drops such runs */
    public Taguchi(Fleet fleet, int maxCycles, double @Nullable [][] fallback) {
        this.fleet = fleet;
        this.settings = fleet.study().settings();
        this.array = new OrthogonalArray(fleet.units());
        this.maxCycles = maxCycles;
        this.fallback = fallback;
        totals = new double[settings.runs()];
        Arrays.fill(totals, Double.NaN);
    }

    /** The cycles that each period gets under {@code auto}; 0 if the study is too large for the stage to help. */
    public static int cyclesWithinBudget(Fleet fleet) {
        long perTest = fleet.network().hasLosses() ? (long) fleet.units() * (fleet.units() / 2 + 1) : fleet.units();
        long cycles = BUDGET / (perTest * OrthogonalArray.rowsFor(fleet.units()) * fleet.periods());
        return cycles < FEWEST_CYCLES
                ? 0
                : (int) Math.min(cycles, fleet.study().settings().taguchi().maxCycles());
    }

    public void search(Workers workers, Clock clock) {
        boolean runsInParallel = settings.runs() > 1 && fleet.periods() < 4 * workers.threads();
        (runsInParallel ? workers : Workers.ONE).forEach(settings.runs(), run -> {
            if (run == 0 || !clock.isUp()) {
                attempt(run, runsInParallel ? Workers.ONE : workers, clock);
            } else {
                interrupted = true;
            }
        });
    }

    /** The cheapest run's schedule; null if no run served every period. */
    public double @Nullable [][] schedule() {
        Attempt cheapest = best;
        return cheapest == null ? null : cheapest.schedule;
    }

    public List<Double> runs() {
        return Arrays.stream(totals).filter(Double::isFinite).boxed().toList();
    }

    public List<ConvergenceStep> convergence() {
        Attempt cheapest = best;
        return cheapest == null ? List.of() : cheapest.trace.steps();
    }

    /** In how many periods the answer is the fallback's. */
    public int borrowedPeriods() {
        Attempt cheapest = best;
        return cheapest == null ? 0 : cheapest.borrowedPeriods;
    }

    public boolean wasInterrupted() {
        return interrupted;
    }

    private void attempt(int index, Workers workers, Clock clock) {
        Attempt attempt = new Attempt(index, fleet.periods());
        boolean whole = true;
        for (int first = 0; first < fleet.periods(); first += PERIODS_PER_BATCH) {
            int offset = first;
            double[][] cycleCosts = new double[Math.min(PERIODS_PER_BATCH, fleet.periods() - first)][];
            workers.forEach(cycleCosts.length, k -> {
                Workers within = fleet.periods() == 1 ? workers : Workers.ONE;
                // The first run shares the time out, so that the last periods get their turn.
                double fairShare = 2.0 * workers.threads() / (fleet.periods() - offset - k);
                cycleCosts[k] = searchPeriod(attempt, offset + k, within, index == 0 ? clock.share(fairShare) : clock);
            });
            for (int k = 0; k < cycleCosts.length; k++) {
                if (attempt.schedule[first + k] == null && fallback != null) {
                    attempt.schedule[first + k] = fallback[first + k];
                    attempt.borrowedPeriods++;
                    cycleCosts[k] = new double[] {fleet.costPerHour(first + k, fallback[first + k])};
                }
                whole &= attempt.schedule[first + k] != null;
                attempt.trace.add(cycleCosts[k], fleet.study().periodHours());
            }
        }
        if (whole && (index == 0 || !clock.isUp())) {
            attempt.total = fleet.totalCost(attempt.schedule);
            keep(attempt);
        }
        if (clock.isUp()) {
            interrupted = true;
        }
    }

    private double[] searchPeriod(Attempt attempt, int period, Workers workers, Clock clock) {
        if (clock.isUp() && (attempt.index > 0 || period > 0)) {
            interrupted = true;
            return new double[] {Double.POSITIVE_INFINITY};
        }
        long stream = new SplittableRandom(settings.seed()).nextLong() + ((long) attempt.index << 32) + period;
        Run run = new Run(fleet, period, array, new SplittableRandom(stream).split(), workers);
        run.search(maxCycles, clock, cost -> clock.report(Stage.TAGUCHI, () -> standing(cost)));
        periodsDone.incrementAndGet();
        if (run.interrupted) {
            interrupted = true;
        }
        if (run.best != null) {
            attempt.schedule[period] = run.best;
        }
        return run.cycleCosts;
    }

    private Clock.Standing standing(double runningCostPerHour) {
        Attempt cheapest = best;
        double running =
                fleet.periods() == 1 ? runningCostPerHour * fleet.study().periodHours() : Double.POSITIVE_INFINITY;
        return new Clock.Standing(
                periodsDone.get() / ((double) settings.runs() * fleet.periods()),
                cheapest == null ? running : Math.min(running, cheapest.total),
                Double.NaN);
    }

    private synchronized void keep(Attempt attempt) {
        totals[attempt.index] = attempt.total;
        Attempt cheapest = best;
        if (cheapest == null
                || attempt.total < cheapest.total
                || (attempt.total == cheapest.total && attempt.index < cheapest.index)) {
            best = attempt;
        }
    }
}
