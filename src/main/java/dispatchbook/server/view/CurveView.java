package dispatchbook.server.view;

import static dispatchbook.server.view.Shapes.object;

import dispatchbook.model.CostTerms;
import dispatchbook.model.Curve;
import dispatchbook.model.Figures;
import dispatchbook.model.Segment;
import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import dispatchbook.model.UnitCost;
import dispatchbook.sheet.read.Reading;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A unit's cost curve, in words and as points to draw. */
public final class CurveView {
    private static final int EVEN_POINTS = 120;
    private static final int MOST_CORNERS = 200;
    private static final int MOST_LINES = 8;
    private static final double BESIDE_MW = 1e-6;

    private CurveView() {}

    /** Without a valid unit, the points are empty. */
    public static Object ofFirstUnit(Reading reading) {
        Study study = reading.study();
        return study == null
                ? object("formula", List.of(), "points", List.of(), "zones", List.of())
                : of(study.units().get(0));
    }

    static Object of(Unit unit) {
        UnitCost cost = new UnitCost(unit);
        DoubleStream even = IntStream.rangeClosed(0, EVEN_POINTS)
                .mapToDouble(k -> unit.min() + (unit.max() - unit.min()) * k / EVEN_POINTS);
        List<double[]> points = DoubleStream.concat(
                        even,
                        cost.segments().stream()
                                .flatMapToDouble(CurveView::corners)
                                .limit(MOST_CORNERS))
                .filter(output -> output >= unit.min() && output <= unit.max())
                .sorted()
                .distinct()
                .mapToObj(output -> new double[] {output, cost.running(output)})
                .toList();
        return object("formula", formula(unit, cost), "points", points, "zones", Shapes.zones(unit));
    }

    /** Both sides of a change of fuel, where the cost may jump, and each valve point. */
    private static DoubleStream corners(Segment segment) {
        DoubleStream valvePoints = segment.terms().hasValvePoints()
                ? DoubleStream.iterate(
                                segment.from(),
                                output -> output < segment.to(),
                                output -> output + segment.terms().valveSpacing())
                        .limit(MOST_CORNERS)
                : DoubleStream.empty();
        return DoubleStream.concat(DoubleStream.of(segment.from() + BESIDE_MW, segment.to() - BESIDE_MW), valvePoints);
    }

    private static List<String> formula(Unit unit, UnitCost cost) {
        if (unit.curve() instanceof Curve.Points curve) {
            return List.of(
                    priced("straight lines through " + curve.points().size() + " points", unit.fuelPrice(), unit));
        }
        return cost.segments().stream()
                .limit(MOST_LINES)
                .map(segment -> (unit.curve() instanceof Curve.Fuels
                                ? (segment.fuel() == null ? "" : "Fuel " + segment.fuel() + ", ")
                                        + Figures.plain(segment.from()) + " to " + Figures.megawatts(segment.to())
                                        + ": "
                                : "")
                        + priced(terms(segment), cost.fuelPrice(segment), unit))
                .toList();
    }

    private static String priced(String curve, double fuelPrice, Unit unit) {
        return (fuelPrice == 1 ? curve : Figures.plain(fuelPrice) + " × (" + curve + ")")
                + term(unit.variableCost(), "·P");
    }

    private static String terms(Segment segment) {
        CostTerms terms = segment.terms();
        String valve = terms.hasValvePoints()
                ? " + |" + digits(terms.valveAmplitude()) + "·sin(" + digits(terms.valveFrequency()) + "·("
                        + digits(segment.from()) + " − P))|"
                : "";
        String sum = term(terms.constant(), "")
                + term(terms.linear(), "·P")
                + term(terms.quadratic(), "·P²")
                + term(terms.cubic(), "·P³")
                + valve;
        return sum.isEmpty() ? "0" : sum.replaceFirst("^ \\+ ", "").replaceFirst("^ − ", "−");
    }

    private static String term(double coefficient, String power) {
        return coefficient == 0 ? "" : (coefficient < 0 ? " − " : " + ") + digits(Math.abs(coefficient)) + power;
    }

    private static String digits(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(7))
                .stripTrailingZeros()
                .toPlainString();
    }
}
