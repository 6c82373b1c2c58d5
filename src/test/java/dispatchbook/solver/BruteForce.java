package dispatchbook.solver;

import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import java.util.ArrayList;
import java.util.List;

/** Tries every whole MW for all units but one, which balances the period, and joins the periods along the ramps. */
final class BruteForce {
    private static final double SLACK_MW = 1e-10;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Option(double[] output, double total) {}

    private BruteForce() {}

    /** Infinite if it finds no dispatch. */
    static double leastCost(Study study) {
        List<Option> reached = List.of(new Option(null, 0));
        for (int t = 0; t < study.periods(); t++) {
            int period = t;
            List<double[]> candidates = new ArrayList<>();
            for (int balancing = 0; balancing < study.units().size(); balancing++) {
                enumerate(study, t, balancing, 0, new double[study.units().size()], candidates);
            }
            List<Option> earlier = reached;
            reached = candidates.stream()
                    .map(output -> new Option(
                            output,
                            Audit.cost(study, period, output, SLACK_MW)
                                    + earlier.stream()
                                            .filter(option ->
                                                    Audit.keepsRamps(study, period, option.output, output, SLACK_MW))
                                            .mapToDouble(Option::total)
                                            .min()
                                            .orElse(Audit.FORBIDDEN)))
                    .filter(option -> Double.isFinite(option.total))
                    .toList();
        }
        return reached.stream().mapToDouble(Option::total).min().orElse(Audit.FORBIDDEN);
    }

    private static void enumerate(
            Study study, int period, int balancing, int index, double[] output, List<double[]> found) {
        if (index == output.length) {
            double[] balanced = output.clone();
            for (int pass = 0; pass < (study.losses() == null ? 1 : 25); pass++) {
                balanced[balancing] += study.demand().get(period) - Audit.delivered(study, balanced);
            }
            if (Math.abs(Audit.delivered(study, balanced) - study.demand().get(period)) < SLACK_MW
                    && Double.isFinite(
                            Audit.costPerHour(study.units().get(balancing), period, balanced[balancing], SLACK_MW))) {
                found.add(balanced);
            }
            return;
        }
        Unit unit = study.units().get(index);
        for (double megawatts = Math.min(0, unit.min()); megawatts <= Math.max(0, unit.max()); megawatts++) {
            if (index == balancing ? megawatts == 0 : Double.isFinite(Audit.costPerHour(unit, period, megawatts, 0))) {
                output[index] = megawatts;
                enumerate(study, period, balancing, index + 1, output, found);
            }
        }
    }
}
