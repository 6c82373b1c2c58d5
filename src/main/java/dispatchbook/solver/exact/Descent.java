package dispatchbook.solver.exact;

import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Network;
import dispatchbook.solver.fleet.Piece;
import org.jspecify.annotations.Nullable;

/** Local moves on one period's dispatch, along the true balance. */
final class Descent {
    private final Domain[] domains;
    private final double demand;
    private final Network network;

    Descent(Domain[] domains, double demand, Network network) {
        this.domains = domains;
        this.demand = demand;
        this.network = network;
    }

    Descent on(Domain[] other) {
        return new Descent(other, demand, network);
    }

    double cost(double[] output) {
        double cost = 0;
        for (int i = 0; i < output.length; i++) {
            cost += domains[i].cost(output[i]);
        }
        return cost;
    }

    /** Moves the outputs to allowed ones that meet the demand, cheapest unit first. False if that gets stuck. */
    boolean balance(double[] output) {
        for (int i = 0; i < output.length; i++) {
            output[i] = domains[i].nearest(output[i]);
        }
        Margins margins = new Margins(output);
        for (int step = 0; step < stepLimit(); step++) {
            double shortage = demand - network.delivered(output);
            int unit = shortage > 0 ? margins.cheapestUp(-1) : margins.dearestDown(-1);
            Piece piece = unit < 0 ? null : shortage > 0 ? margins.up[unit] : margins.down[unit];
            if (piece == null || Math.abs(shortage) <= 1e-10 + 1e-15 * Math.abs(demand)) {
                break;
            }
            double wanted = output[unit] + network.changeToDeliver(shortage, unit, margins.yields[unit]);
            margins.move(
                    unit, Double.isNaN(wanted) ? (shortage > 0 ? piece.to() : piece.from()) : clamp(wanted, piece));
        }
        return Math.abs(demand - network.delivered(output)) <= PeriodSearch.BALANCE_MW;
    }

    /** Shifts load from the dearest unit to the cheapest until their delivered incremental costs agree. */
    void improve(double[] output) {
        Margins margins = new Margins(output);
        for (int step = 0; step < stepLimit(); step++) {
            int riser = margins.cheapestUp(-1);
            int faller = margins.dearestDown(riser);
            int otherFaller = margins.dearestDown(-1);
            if (otherFaller == riser) {
                int otherRiser = margins.cheapestUp(otherFaller);
                if (margins.saving(otherRiser, otherFaller) > margins.saving(riser, faller)) {
                    riser = otherRiser;
                    faller = otherFaller;
                }
            }
            if (margins.saving(riser, faller) <= 0 || !shift(margins, riser, faller)) {
                return;
            }
        }
    }

    private int stepLimit() {
        return Math.min(400 + 100 * domains.length, 20_000_000 / domains.length);
    }

    private boolean shift(Margins margins, int riser, int faller) {
        Piece up = margins.up[riser];
        Piece down = margins.down[faller];
        double price = margins.upPrice(riser);
        double saving = margins.saving(riser, faller);
        if (up == null || down == null || saving <= 1e-11 * (1 + Math.abs(price))) {
            return false;
        }
        double riserAt = margins.output[riser];
        double fallerAt = margins.output[faller];
        double riserYield = margins.yields[riser];
        double fallerYield = margins.yields[faller];
        double cross = 2 * network.coefficient(riser, faller);
        double curvature = (up.formula().curvature(riserAt) + 2 * price * network.coefficient(riser, riser))
                        / (riserYield * riserYield)
                + (down.formula().curvature(fallerAt) + 2 * price * network.coefficient(faller, faller))
                        / (fallerYield * fallerYield)
                - 2 * price * cross / (riserYield * fallerYield);
        double rise = Math.min(up.to() - riserAt, curvature > 0 ? saving / curvature / riserYield : Double.MAX_VALUE);
        double before = up.cost(riserAt) + down.cost(fallerAt);
        for (int halving = 0; halving < 30; halving++, rise /= 2) {
            double riserTo = rise == up.to() - riserAt ? up.to() : riserAt + rise;
            double fallerTo = fallerAt + partnerChange(riser, rise, faller, margins.yields);
            if (!(fallerTo >= down.from())) {
                fallerTo = down.from();
                rise = partnerChange(faller, fallerTo - fallerAt, riser, margins.yields);
                riserTo = Math.min(up.to(), riserAt + rise);
            }
            if (up.cost(riserTo) + down.cost(fallerTo) <= before + 1e-14 * Math.abs(before)) {
                margins.move(riser, riserTo);
                margins.move(faller, fallerTo);
                return riserTo != riserAt;
            }
        }
        return false;
    }

    private double partnerChange(int unit, double change, int partner, double[] yields) {
        return network.partnerChange(unit, change, yields[unit], partner, yields[partner]);
    }

    private static double clamp(double output, Piece piece) {
        return Math.max(piece.from(), Math.min(piece.to(), output));
    }

    /** What one more and one less MW cost at each unit, kept current as units move. */
    private final class Margins {
        final double[] output;
        final double[] yields;
        final @Nullable Piece[] up;
        final @Nullable Piece[] down;
        final double[] upSlope;
        final double[] downSlope;

        Margins(double[] output) {
            this.output = output;
            yields = network.yields(output);
            up = new Piece[output.length];
            down = new Piece[output.length];
            upSlope = new double[output.length];
            downSlope = new double[output.length];
            for (int i = 0; i < output.length; i++) {
                look(i);
            }
        }

        void move(int unit, double to) {
            for (int j = 0; network.hasLosses() && j < output.length; j++) {
                yields[j] -= 2 * network.coefficient(unit, j) * (to - output[unit]);
            }
            output[unit] = to;
            look(unit);
        }

        private void look(int unit) {
            Piece above = domains[unit].above(output[unit]);
            Piece below = domains[unit].below(output[unit]);
            up[unit] = above;
            down[unit] = below;
            upSlope[unit] =
                    above == null ? Double.POSITIVE_INFINITY : above.formula().slope(output[unit]);
            downSlope[unit] =
                    below == null ? Double.NEGATIVE_INFINITY : below.formula().slope(output[unit]);
        }

        double upPrice(int unit) {
            return upSlope[unit] / yields[unit];
        }

        double saving(int riser, int faller) {
            return riser < 0 || faller < 0 ? 0 : downSlope[faller] / yields[faller] - upPrice(riser);
        }

        int cheapestUp(int except) {
            return least(upSlope, 1, except);
        }

        int dearestDown(int except) {
            return least(downSlope, -1, except);
        }

        private int least(double[] slopes, double sign, int except) {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < slopes.length; i++) {
                double price = sign * slopes[i] / yields[i];
                if (price < least && i != except) {
                    least = price;
                    best = i;
                }
            }
            return best;
        }
    }
}
