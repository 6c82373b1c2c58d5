package dispatchbook.solver.horizon;

import dispatchbook.model.ConvergenceStep;
import dispatchbook.model.Problem;
import dispatchbook.model.Refusal;
import dispatchbook.model.RefusedException;
import dispatchbook.model.Stage;
import dispatchbook.model.UnitStatus;
import dispatchbook.solver.exact.Proofs;
import dispatchbook.solver.exact.Shortfalls;
import dispatchbook.solver.fleet.Fleet;
import dispatchbook.solver.lp.LpFailure;
import dispatchbook.solver.lp.LpSolver;
import dispatchbook.solver.work.Clock;
import dispatchbook.solver.work.Workers;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Solves periods that ramps tie together. */
public final class Horizon {
    private static final int POLISHES = 6;
    private static final int MOST_PATIENCE = 400;

    private final Fleet fleet;
    private final Workers workers;
    private final Clock clock;
    private final LpSolver solver;
    private final Best best;
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private Stage foundBy = Stage.HORIZON;
    private List<ConvergenceStep> separateSteps = List.of();
    private boolean finished = true;

    public Horizon(Fleet fleet, Workers workers, Clock clock, LpSolver solver) {
        this.fleet = fleet;
        this.workers = workers;
        this.clock = clock;
        this.solver = solver;
        best = new Best(fleet, clock);
    }

    public double[][] solve() {
        double[][] separate = solveSeparately();
        if (best.isProven() || (best.schedule != null && clock.isUp())) {
            foundBy = Stage.EXACT;
            finished = best.isProven();
            return Objects.requireNonNull(best.schedule);
        }
        if (fleet.study().units().stream().anyMatch(unit -> unit.status() == UnitStatus.AUTO)) {
            return withoutStopping();
        }
        best.offer(Ramps.followGreedily(fleet, separate, clock));
        best.endRound();
        link(separate);
        best.endRound();
        if (!best.isProven()) {
            improve();
        }
        finished |= best.isProven();
        return Objects.requireNonNull(best.schedule);
    }

    /** Ignoring the ramps gives a bound, and the answer itself if none is broken. */
    private double[][] solveSeparately() {
        Proofs proofs = new Proofs(fleet, workers);
        proofs.close(clock.share(0.25));
        best.offer(proofs.schedule());
        if (best.schedule != null && !proofs.isFinished()) {
            proofs.close(clock.share(0.8));
            best.offer(proofs.schedule());
        }
        for (int t = 0; t < fleet.periods(); t++) {
            best.bounds.add(t, t + 1, proofs.boundPerHour(t));
        }
        separateSteps = proofs.convergence();
        return proofs.schedule();
    }

    private double[][] withoutStopping() {
        if (best.schedule != null) {
            foundBy = Stage.EXACT;
            finished = false;
            return best.schedule;
        }
        IntPredicate mayStop = i -> fleet.unit(i).status() == UnitStatus.AUTO;
        int first =
                IntStream.range(0, fleet.units()).filter(mayStop).findFirst().orElseThrow();
        throw new RefusedException(
                Refusal.Kind.INVALID,
                Problem.at(
                        "units[" + first + "].status",
                        "Ramps tie this study's periods together, so choosing when to stop a unit (status auto: "
                                + Shortfalls.names(fleet, mayStop)
                                + ") would need start costs and minimum run times. Set the"
                                + " status to on or off, with an availability of 0 in the periods when a unit stops, or clear the ramps."));
    }

    private void link(double[][] separate) {
        BooleanSupplier giveUp = () -> best.schedule == null ? clock.isOverdue() : clock.isUp();
        String why = "Raise the time limit, and solve again.";
        try {
            Linking linking = new Linking(fleet, separate, best, solver, giveUp);
            double[][] schedule = linking.solve();
            best.offer(schedule);
            if (schedule == null && best.schedule == null) {
                throw new RampShortfall(fleet, separate, solver, giveUp).explain(linking.stuckAt);
            }
        } catch (LpFailure e) {
            note(e);
            why = e.isTimeUp() ? why : String.valueOf(e.getMessage());
        }
        if (best.schedule == null) {
            throw new RefusedException(
                    Refusal.Kind.UNSOLVED,
                    Problem.of("The search ended before it had a schedule that keeps every ramp. One may still exist. "
                            + why));
        }
    }

    private void improve() {
        Annealing annealing = new Annealing(fleet, best, workers);
        // Patience grows with the number of places where a schedule can differ.
        int patience = (int) Math.min(MOST_PATIENCE, 3 + Math.pow((double) fleet.units() * fleet.periods(), 1.5) / 8);
        finished &= annealing.search(1, clock.share(0.1));
        polish();
        finished &= Tightening.search(fleet, best, workers, clock.share(0.3));
        finished &= annealing.search(patience, clock.share(0.94));
        polish();
        best.endRound();
    }

    /** Moves all units at once to the nearest local optimum, which moves of two units cannot always reach. */
    private void polish() {
        for (int round = 0; round < POLISHES && !best.isProven() && fleet.periods() <= Block.longest(fleet); round++) {
            double[][] schedule = Objects.requireNonNull(best.schedule);
            Block block = Block.of(fleet, 0, fleet.periods());
            for (int t = 0; t < schedule.length; t++) {
                for (int i = 0; i < fleet.units(); i++) {
                    block.cells[t][i] = block.cells[t][i].convexAround(schedule[t][i]);
                }
            }
            double before = best.cost;
            try {
                BlockProgram program = new BlockProgram(block, schedule, solver, clock::isUp);
                best.offer(program.solve(fleet.study().settings().gap() / 4) ? program.schedule : null);
            } catch (LpFailure e) {
                note(e);
            }
            if (before - best.cost <= 1e-9 * Math.abs(before)) {
                return;
            }
        }
    }

    private void note(LpFailure failure) {
        if (failure.isTimeUp()) {
            finished = false;
        } else {
            warnings.add(Problem.of(
                    failure.getMessage() + " The schedule keeps every constraint, but may not be the cheapest."));
        }
    }

    public double bound() {
        return best.bound();
    }

    public Stage foundBy() {
        return foundBy;
    }

    public boolean isFinished() {
        return finished;
    }

    public List<ConvergenceStep> convergence() {
        return foundBy == Stage.EXACT ? separateSteps : best.steps();
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }
}
