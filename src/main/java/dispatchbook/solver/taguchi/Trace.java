package dispatchbook.solver.taguchi;

import dispatchbook.model.ConvergenceStep;
import dispatchbook.model.Stage;
import dispatchbook.solver.work.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Each cycle's minimum and the best so far, summed over periods. A period that has stopped keeps its last figures. */
final class Trace {
    private static final int MOST_STEPS = 2_000;

    private double[] minima = {0};
    private double[] bests = {0};

    void add(double[] cycleCosts, double hours) {
        if (cycleCosts.length > minima.length) {
            minima = extended(minima, cycleCosts.length);
            bests = extended(bests, cycleCosts.length);
        }
        double best = Double.POSITIVE_INFINITY;
        for (int cycle = 0; cycle < minima.length; cycle++) {
            double cost = cycleCosts[Math.min(cycle, cycleCosts.length - 1)];
            best = Math.min(best, cost);
            minima[cycle] += hours * cost;
            bests[cycle] += hours * best;
        }
    }

    List<ConvergenceStep> steps() {
        List<ConvergenceStep> steps = new ArrayList<>();
        int stride = (minima.length + MOST_STEPS - 1) / MOST_STEPS;
        for (int cycle = 0; cycle < minima.length; cycle++) {
            if (cycle % stride == 0 || cycle == minima.length - 1) {
                steps.add(new ConvergenceStep(
                        Stage.TAGUCHI, cycle + 1, Clock.known(minima[cycle]), Clock.known(bests[cycle]), null));
            }
        }
        return steps;
    }

    private static double[] extended(double[] values, int length) {
        double[] longer = Arrays.copyOf(values, length);
        Arrays.fill(longer, values.length, length, values[values.length - 1]);
        return longer;
    }
}
