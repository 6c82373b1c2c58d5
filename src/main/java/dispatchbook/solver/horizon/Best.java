package dispatchbook.solver.horizon;

import dispatchbook.model.ConvergenceStep;
import dispatchbook.model.Stage;
import dispatchbook.solver.fleet.Fleet;
import dispatchbook.solver.work.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The best schedule and bound so far, and their history. */
final class Best {
    private static final int MOST_STEPS = 2_000;

    final Bounds bounds;
    private final Fleet fleet;
    private final Clock clock;
    private final List<ConvergenceStep> steps = new ArrayList<>();
    private long round;

    double @Nullable [][] schedule;
    double cost = Double.POSITIVE_INFINITY;

    Best(Fleet fleet, Clock clock) {
        this.fleet = fleet;
        this.clock = clock;
        bounds = new Bounds(fleet.periods());
    }

    /** Keeps a schedule if it is cheaper and sound. */
    void offer(double @Nullable [][] candidate) {
        double candidateCost = candidate == null ? cost : fleet.totalCost(candidate);
        if (candidate != null && candidateCost < cost && Ramps.allow(fleet, candidate) && isBalanced(candidate)) {
            schedule = candidate.clone();
            cost = candidateCost;
        }
    }

    private boolean isBalanced(double[][] candidate) {
        return IntStream.range(0, candidate.length)
                .allMatch(t -> Math.abs(fleet.network().delivered(candidate[t]) - fleet.demand(t)) <= Ramps.SLACK_MW);
    }

    double bound() {
        return fleet.study().periodHours() * bounds.of(0, fleet.periods());
    }

    boolean isProven() {
        return schedule != null && cost - bound() <= fleet.study().settings().allowance(cost);
    }

    void endRound() {
        if (steps.size() == MOST_STEPS) {
            steps.remove(MOST_STEPS / 2 + (int) (round % (MOST_STEPS / 2 - 1)));
        }
        steps.add(new ConvergenceStep(
                Stage.HORIZON, ++round, null, Clock.known(cost), Clock.known(Math.min(cost, bound()))));
        report();
    }

    void report() {
        clock.report(Stage.HORIZON, () -> new Clock.Standing(Double.NaN, cost, bound()));
    }

    List<ConvergenceStep> steps() {
        return steps;
    }
}
