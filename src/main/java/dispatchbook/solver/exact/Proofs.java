package dispatchbook.solver.exact;

import dispatchbook.model.ConvergenceStep;
import dispatchbook.model.Problem;
import dispatchbook.model.Refusal;
import dispatchbook.model.RefusedException;
import dispatchbook.model.Stage;
import dispatchbook.solver.fleet.Fleet;
import dispatchbook.solver.work.Clock;
import dispatchbook.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;

/** Searches every period on its own, in passes of growing effort, so that a hard period cannot starve the rest. */
public final class Proofs {
    private static final long FIRST_PASS_NODES = 1_000;

    private final Fleet fleet;
    private final Workers workers;
    private final PeriodProof[] periods;
    private final double spacing;
    private Tolerance tolerance;

    public Proofs(Fleet fleet, Workers workers) {
        this.fleet = fleet;
        this.workers = workers;
        spacing = fleet.periods() > 100 ? 1.5 : 1.04;
        periods = new PeriodProof[fleet.periods()];
        Arrays.setAll(periods, period -> new PeriodProof(fleet, period, spacing));
        tolerance = new Tolerance(fleet.study().settings().gap() / 2, shareOf(1e-6));
    }

    public void startFrom(double[][] schedule) {
        for (int t = 0; t < periods.length; t++) {
            periods[t].output = schedule[t];
        }
    }

    /** Finds a first dispatch and a first bound for every period, or refuses the study. */
    public void findAny(Clock clock) {
        pass(List.of(periods), 1, clock);
        refuseIfIncomplete();
    }

    /** Searches until the bound meets the cost, or the time is up. Refuses the study if a period has no dispatch. */
    public void close(Clock clock) {
        pass(List.of(periods), periods.length == 1 ? Long.MAX_VALUE : FIRST_PASS_NODES, clock);
        refuseIfIncomplete();
        finishOpenPeriods(clock);
        double allowance = fleet.study().settings().allowance(cost());
        if (isFinished() && cost() - bound() > allowance) {
            // Costs of both signs cancel, so each period's relative gap is too wide for their sum.
            tolerance = new Tolerance(0, shareOf(allowance));
            Arrays.stream(periods).forEach(period -> period.finished = period.cost - period.bound <= tolerance.at(0));
            finishOpenPeriods(clock);
        }
    }

    public boolean isFinished() {
        return Arrays.stream(periods).allMatch(period -> period.finished);
    }

    public double[][] schedule() {
        return Arrays.stream(periods)
                .map(period -> Objects.requireNonNull(period.output))
                .toArray(double[][]::new);
    }

    public double bound() {
        return total(period -> period.bound);
    }

    public double boundPerHour(int period) {
        return periods[period].bound;
    }

    /** Cost and bound over all periods, as each stood after so many nodes. */
    public List<ConvergenceStep> convergence() {
        long last = Arrays.stream(periods).mapToLong(p -> p.nodes).max().orElse(0);
        List<ConvergenceStep> steps = new ArrayList<>();
        for (long node = 1; node < last; node = PeriodProof.noteAfter(node, spacing)) {
            int note = steps.size();
            steps.add(step(node, total(p -> p.costAtNote(note)), total(p -> p.boundAtNote(note))));
        }
        steps.add(step(last, cost(), bound()));
        return steps;
    }

    private static ConvergenceStep step(long node, double cost, double bound) {
        return new ConvergenceStep(Stage.EXACT, node, null, Clock.known(cost), Clock.known(bound));
    }

    private double cost() {
        return total(period -> period.cost);
    }

    private double total(ToDoubleFunction<PeriodProof> perHour) {
        double total = 0;
        for (PeriodProof period : periods) {
            total += fleet.study().periodHours() * perHour.applyAsDouble(period);
        }
        return total;
    }

    private double shareOf(double allowance) {
        return allowance / (2 * periods.length * fleet.study().periodHours());
    }

    private void finishOpenPeriods(Clock clock) {
        for (long nodes = 8 * FIRST_PASS_NODES; !isFinished() && !clock.isUp(); nodes *= 8) {
            List<PeriodProof> open =
                    Arrays.stream(periods).filter(period -> !period.finished).toList();
            pass(open, open.size() == 1 ? Long.MAX_VALUE : nodes, clock);
        }
    }

    private void pass(List<PeriodProof> open, long nodeLimit, Clock clock) {
        AtomicInteger done = new AtomicInteger();
        double start = clock.seconds();
        double allowed = clock.secondsLeft();
        boolean alone = !fleet.isTiedByRamps();
        workers.forEach(open.size(), index -> {
            PeriodProof period = open.get(index);
            if (period.nodes > 0 ? clock.isUp() : clock.isOverdue()) {
                return;
            }
            // A first pass that falls behind settles for any dispatch, so that the last periods get one too.
            double due = period.nodes > 0 ? allowed : allowed * (0.2 + 0.8 * (index + 1) / open.size());
            Runnable report = () -> clock.report(
                    Stage.EXACT,
                    () -> new Clock.Standing(
                            open.size() > 1 ? (double) done.get() / open.size() : Double.NaN,
                            alone ? cost() : Double.NaN,
                            bound()));
            period.search(
                    tolerance,
                    nodeLimit,
                    () -> {
                        report.run();
                        return clock.isUp() || clock.seconds() - start > due;
                    },
                    clock::isOverdue);
            done.incrementAndGet();
            report.run();
        });
    }

    private void refuseIfIncomplete() {
        List<Problem> problems = new ArrayList<>();
        for (int t = 0; t < periods.length; t++) {
            Hole hole = periods[t].hole;
            if (hole != null) {
                problems.add(Shortfalls.inHole(fleet, t, hole));
            }
        }
        Shortfalls.refuse(problems);
        for (int t = 0; t < periods.length; t++) {
            if (periods[t].output == null || periods[t].nodes == 0) {
                String message = "The search ended before it had a dispatch for period " + (t + 1)
                        + ". One may still exist: raise the time limit, and solve again.";
                throw new RefusedException(Refusal.Kind.UNSOLVED, Problem.inPeriod(t, message));
            }
        }
    }
}
