package dispatchbook.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A generating unit. A null ramp is no limit, a null {@code initial} leaves period 1 free, and a null {@code available}
 * offers the full range in every period. Ramps are in MW per hour.
 */
public record Unit(
        String name,
        double min,
        double max,
        Curve curve,
        double fuelPrice,
        double variableCost,
        UnitStatus status,
        List<Zone> zones,
        @Nullable Double initial,
        @Nullable Double rampUp,
        @Nullable Double rampDown,
        @Nullable Series available) {

    public Unit {
        zones = List.copyOf(zones);
    }

    /** A unit that must run, with nothing but limits and a curve. */
    public static Unit of(String name, double min, double max, Curve curve) {
        return new Unit(name, min, max, curve, 1, 0, UnitStatus.ON, List.of(), null, null, null, null);
    }

    /** Whether the unit is out of service in this period (counted from 0): no output, no cost, no ramp limit. */
    public boolean isOut(int period) {
        return status == UnitStatus.OFF || (available != null && available.get(period) == 0);
    }

    /** Whether the unit stands still, and so costs nothing. */
    public boolean isIdle(int period, double output) {
        return isOut(period) || (status == UnitStatus.AUTO && Math.abs(output) <= Study.TOLERANCE_MW);
    }

    /** The most that the unit can give in this period, if it is not out. */
    public double maxIn(int period) {
        return available == null ? max : Math.min(max, available.get(period));
    }

    /** The most that the output may rise in this many hours. */
    public double riseLimit(double hours) {
        return rampUp == null ? Double.POSITIVE_INFINITY : rampUp * hours;
    }

    /** The most that the output may fall in this many hours. */
    public double fallLimit(double hours) {
        return rampDown == null ? Double.POSITIVE_INFINITY : rampDown * hours;
    }
}
