package dispatchbook.solver.exact;

import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Piece;
import org.jspecify.annotations.Nullable;

/** A unit's domain in two parts, which together hold all of it. */
record Split(int unit, Domain below, Domain above) {

    /**
     * Splits at or near an output, so as to part {@code low} from {@code high}. Splitting between pieces by their index
     * makes progress even on a jump between fuels, where a cut at the output would leave both fuels on both sides.
     */
    static @Nullable Split near(int unit, Domain domain, double output, double low, double high) {
        int k = Math.min(domain.firstReaching(output), domain.size() - 1);
        Piece piece = domain.piece(k);
        boolean hasBefore = k > 0 && low <= piece.from();
        boolean hasAfter = k + 1 < domain.size() && high >= piece.to();
        boolean interior = output > piece.from() + Domain.SAME_MW && output < piece.to() - Domain.SAME_MW;
        if (interior && (!piece.convex() || !(hasBefore || hasAfter))) {
            Domain below = domain.within(Double.NEGATIVE_INFINITY, output);
            Domain above = domain.within(output, Double.POSITIVE_INFINITY);
            return below == null || above == null ? null : new Split(unit, below, above);
        }
        if (!hasBefore && !hasAfter) {
            return domain.size() == 1 ? null : between(unit, domain, Math.max(1, k));
        }
        boolean before = hasBefore && (!hasAfter || output - piece.from() <= piece.to() - output);
        return between(unit, domain, before ? k : k + 1);
    }

    private static Split between(int unit, Domain domain, int firstAbove) {
        return new Split(unit, domain.slice(0, firstAbove), domain.slice(firstAbove, domain.size()));
    }
}
