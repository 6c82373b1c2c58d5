package dispatchbook.solver;

import dispatchbook.model.Losses;
import dispatchbook.model.PeriodDispatch;
import dispatchbook.model.Result;
import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import dispatchbook.model.UnitCost;
import dispatchbook.model.Zone;
import org.jspecify.annotations.Nullable;

/** Checks a result against its study, sharing nothing with the searches. A fault here is ours, never the user's. */
final class ScheduleCheck {
    private static final double MW = Study.TOLERANCE_MW;

    private ScheduleCheck() {}

    static void verify(Result result) {
        Study study = result.study();
        double total = 0;
        for (int i = 0; i < study.units().size(); i++) {
            total += study.periodHours() * verifyUnit(result, i);
        }
        Losses losses = study.losses();
        for (int t = 0; t < study.periods(); t++) {
            PeriodDispatch period = result.periods().get(t);
            double needed = study.demand().get(t) + (losses == null ? 0 : losses.at(period.output()));
            require(Math.abs(period.output().sum() - needed) <= MW, "the balance", t);
        }
        double scale =
                result.periods().stream().mapToDouble(p -> Math.abs(p.cost())).sum();
        require(Math.abs(total - result.totalCost()) <= 1e-6 + 1e-10 * scale, "the total cost", 0);
        Double bound = result.lowerBound();
        require(bound == null || bound <= result.totalCost(), "the lower bound", 0);
    }

    /** Returns the unit's cost per hour, summed over the periods. */
    private static double verifyUnit(Result result, int index) {
        Study study = result.study();
        Unit unit = study.units().get(index);
        UnitCost cost = new UnitCost(unit);
        @Nullable Double before = unit.initial();
        double total = 0;
        for (int t = 0; t < study.periods(); t++) {
            double output = result.periods().get(t).output().get(index);
            if (unit.isOut(t)) {
                require(output == 0, "an outage", t);
                before = null;
                continue;
            }
            require(
                    unit.isIdle(t, output) || (output >= unit.min() - MW && output <= unit.maxIn(t) + MW),
                    "a limit",
                    t);
            for (Zone zone : unit.zones()) {
                require(output <= zone.from() + MW || output >= zone.to() - MW, "a prohibited zone", t);
            }
            if (before != null) {
                require(output - before <= unit.riseLimit(study.periodHours()) + MW, "a ramp", t);
                require(before - output <= unit.fallLimit(study.periodHours()) + MW, "a ramp", t);
            }
            before = output;
            total += cost.perHour(t, output);
        }
        return total;
    }

    private static void require(boolean holds, String rule, int period) {
        if (!holds) {
            throw new IllegalStateException("The dispatch failed its check of " + rule + " in period " + (period + 1));
        }
    }
}
