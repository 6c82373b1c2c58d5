package dispatchbook.solver.fleet;

import dispatchbook.model.CostTerms;
import dispatchbook.model.Segment;
import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import dispatchbook.model.UnitCost;
import dispatchbook.model.UnitStatus;
import dispatchbook.model.Zone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Cuts a unit's curve into pieces: at valve points, inflections, fuel changes and zone ends. */
final class CurveCutter {
    private CurveCutter() {}

    /** The pieces on which the unit runs. Empty if zones cover its whole range. */
    static List<Piece> running(Unit unit, UnitCost cost) {
        List<Piece> pieces = new ArrayList<>();
        for (Segment segment : cost.segments()) {
            if (segment.from() <= unit.max() + Domain.SAME_MW && segment.to() >= unit.min() - Domain.SAME_MW) {
                double from = Math.min(Math.max(segment.from(), unit.min()), unit.max());
                double to = Math.max(Math.min(segment.to(), unit.max()), from);
                cutSegment(segment, cost.fuelPrice(segment), unit.variableCost(), from, to, pieces);
            }
        }
        for (Zone zone : unit.zones()) {
            pieces = zone.from() < zone.to() ? without(pieces, zone.from(), zone.to()) : pieces;
        }
        return pieces;
    }

    /** Whether the unit may rest at 0 MW at no cost. */
    static boolean mayStop(Unit unit) {
        return unit.status() == UnitStatus.AUTO
                && unit.zones().stream().noneMatch(zone -> zone.from() < 0 && zone.to() > 0);
    }

    /** Adds "stopped" as one more piece, at 0. */
    static List<Piece> withStop(List<Piece> running) {
        // At 0 MW the unit counts as stopped, so a curve that is negative there is open only from just beside it.
        boolean earnsAtZero = running.stream().anyMatch(p -> p.from() <= 0 && p.to() >= 0 && p.cost(0) < -1e-9);
        double margin = earnsAtZero ? 2 * Study.TOLERANCE_MW : 0;
        List<Piece> pieces = without(running, -margin, margin);
        pieces.removeIf(piece -> piece.from() == 0 && piece.to() == 0);
        pieces.add(Domain.STOP);
        pieces.sort(Comparator.comparingDouble((Piece piece) -> piece.from() + 0.0)
                .thenComparingDouble(piece -> piece.to() + 0.0));
        return pieces;
    }

    private static void cutSegment(
            Segment segment, double fuelPrice, double variableCost, double from, double to, List<Piece> pieces) {
        CostTerms terms = segment.terms();
        boolean valves = terms.hasValvePoints() && fuelPrice != 0;
        double spacing = valves ? terms.valveSpacing() : Double.POSITIVE_INFINITY;
        long arch = (long) Math.max(0, Math.floor((from - segment.from()) / spacing));
        double start = from;
        do {
            double end = Math.min(to, segment.from() + (arch + 1) * spacing);
            Formula formula = new Formula(
                    fuelPrice * terms.constant(),
                    fuelPrice * terms.linear() + variableCost,
                    fuelPrice * terms.quadratic(),
                    fuelPrice * terms.cubic(),
                    valves ? fuelPrice * Math.abs(terms.valveAmplitude()) : 0,
                    valves ? Math.abs(terms.valveFrequency()) : 0,
                    !valves ? 0 : arch == 0 ? segment.from() : segment.from() + arch * spacing);
            if (end > start || from == to) {
                Piece.cut(formula, start, Math.max(start, end), pieces);
                start = Math.max(start, end);
            }
            arch++;
        } while (start < to);
    }

    private static List<Piece> without(List<Piece> pieces, double from, double to) {
        List<Piece> kept = new ArrayList<>();
        for (Piece piece : pieces) {
            if (piece.to() <= from || piece.from() >= to) {
                kept.add(piece);
                continue;
            }
            if (piece.from() <= from) {
                kept.add(piece.within(piece.from(), from));
            }
            if (piece.to() >= to) {
                kept.add(piece.within(to, piece.to()));
            }
        }
        return kept;
    }
}
