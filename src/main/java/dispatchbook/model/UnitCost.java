package dispatchbook.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prices a unit's output on its own curve. Make one for each unit, and reuse it across periods. */
public final class UnitCost {
    /** How far outside a segment an output may lie and still be priced on it. */
    private static final double EDGE_MW = 1e-9;

    /** The look to one side that picks between the two slopes of a corner. */
    private static final double NUDGE_MW = 1e-6;

    private final Unit unit;
    private final List<Segment> segments;

    public UnitCost(Unit unit) {
        this.unit = unit;
        this.segments = unit.curve().asSegments(unit.min(), unit.max());
    }

    /** The curve in rising order of output, before the fuel price and the variable cost. */
    public List<Segment> segments() {
        return segments;
    }

    /** The cost per hour in this period (counted from 0): nothing if the unit is out or stopped. */
    public double perHour(int period, double output) {
        return unit.isIdle(period, output) ? 0 : running(output);
    }

    /** The cost per hour of the running unit. */
    public double running(double output) {
        return on(segmentAt(output), withinCurve(output)) + unit.variableCost() * output;
    }

    /** The cost per MWh of a little more output; at the maximum, of the last MWh. */
    public double incremental(double output) {
        double nearby = output + NUDGE_MW > unit.max() ? output - NUDGE_MW : output + NUDGE_MW;
        Segment segment = segmentAt(nearby);
        return fuelPrice(segment) * segment.terms().slope(output, segment.from(), nearby) + unit.variableCost();
    }

    /** The fuel burnt at this output, where the curve names one. */
    public @Nullable String fuel(double output) {
        return segmentAt(output).fuel();
    }

    /** What multiplies this segment's curve. */
    public double fuelPrice(Segment segment) {
        Double own = segment.fuelPrice();
        return own == null ? unit.fuelPrice() : own;
    }

    /** The segment that prices this output: at a shared end, the cheaper one. */
    public Segment segmentAt(double output) {
        double inside = withinCurve(output);
        int first = 0;
        for (int last = segments.size() - 1; first < last; ) {
            int middle = (first + last) >>> 1;
            if (segments.get(middle).to() + EDGE_MW < inside) {
                first = middle + 1;
            } else {
                last = middle;
            }
        }
        Segment cheapest = segments.get(first);
        for (int k = first + 1; k < segments.size() && segments.get(k).from() - EDGE_MW <= inside; k++) {
            if (on(segments.get(k), inside) < on(cheapest, inside)) {
                cheapest = segments.get(k);
            }
        }
        return cheapest;
    }

    private double withinCurve(double output) {
        return Math.min(
                Math.max(output, segments.get(0).from()),
                segments.get(segments.size() - 1).to());
    }

    private double on(Segment segment, double output) {
        return fuelPrice(segment) * segment.terms().at(output, segment.from());
    }
}
