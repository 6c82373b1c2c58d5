package dispatchbook.solver;

import dispatchbook.model.Curve;
import dispatchbook.model.Reason;
import dispatchbook.model.Segment;
import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import dispatchbook.model.Zone;
import dispatchbook.solver.fleet.Fleet;

/** Says why a unit is where it is. Where several reasons hold, the most lasting one is given. */
final class Reasons {
    private final Fleet fleet;
    private final double[][] schedule;
    private final Reason free;

    /** @param equalised whether the search brought the free units to equal incremental costs */
    Reasons(Fleet fleet, double[][] schedule, boolean equalised) {
        this.fleet = fleet;
        this.schedule = schedule;
        this.free = equalised ? Reason.MARGINAL : Reason.BETWEEN_LIMITS;
    }

    Reason of(int period, int index) {
        Unit unit = fleet.unit(index);
        double output = schedule[period][index];
        if (unit.isIdle(period, output)) {
            return unit.isOut(period) ? Reason.OUT : Reason.STOPPED;
        }
        if (unit.min() == unit.max()) {
            return Reason.FIXED;
        }
        if (near(output, unit.maxIn(period))) {
            return unit.maxIn(period) < unit.max() ? Reason.AVAILABILITY : Reason.AT_MAXIMUM;
        }
        if (near(output, unit.min())) {
            return Reason.AT_MINIMUM;
        }
        for (Zone zone : unit.zones()) {
            if (near(output, zone.from()) || near(output, zone.to())) {
                return Reason.ZONE_EDGE;
            }
        }
        return isHeldByRamp(period, index) ? Reason.RAMP : onCurve(index, output);
    }

    private Reason onCurve(int index, double output) {
        Segment segment = fleet.unitCost(index).segmentAt(output);
        if (near(output, segment.from()) || near(output, segment.to())) {
            return fleet.unit(index).curve() instanceof Curve.Points ? Reason.CURVE_POINT : Reason.FUEL_CHANGE;
        }
        boolean onValvePoint = segment.terms().hasValvePoints()
                && near(
                        Math.IEEEremainder(
                                output - segment.from(), segment.terms().valveSpacing()),
                        0);
        return onValvePoint ? Reason.VALVE_POINT : free;
    }

    private boolean isHeldByRamp(int period, int index) {
        Unit unit = fleet.unit(index);
        Double initial = unit.initial();
        double hours = fleet.study().periodHours();
        double output = schedule[period][index];
        boolean fromInitial = period == 0
                && initial != null
                && (near(output, initial + unit.riseLimit(hours)) || near(output, initial - unit.fallLimit(hours)));
        return fromInitial
                || fleet.isRampTight(schedule, period, index)
                || fleet.isRampTight(schedule, period + 1, index);
    }

    private static boolean near(double one, double other) {
        return Math.abs(one - other) <= Study.TOLERANCE_MW;
    }
}
