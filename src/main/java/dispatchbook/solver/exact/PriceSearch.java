package dispatchbook.solver.exact;

import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Response;

/**
 * Maximises the dual, Σ min(cost − price·yield·P) + price·target, over the price. Every price gives a lower bound. The
 * search keeps a price on each side of the best; a unit that answers both alike is settled, and is not asked again.
 */
final class PriceSearch {
    /** The units' answers to one price, and their sums. */
    private static final class Side {
        final double[] output;
        final double[] cost;
        final int[] piece;
        double price;
        double supply;
        double total;

        Side(int units) {
            output = new double[units];
            cost = new double[units];
            piece = new int[units];
        }
    }

    private final Response response = new Response();
    private final int[] open;
    private Side low;
    private Side high;
    private Side probe;
    private int openCount;
    private double settledSupply;
    private double settledCost;
    private double give;

    /** The outputs that meet the target on the convex envelopes. */
    final double[] output;

    double bound;
    double price;

    /** The true cost of {@link #output}; infinite if a unit lies in a gap. */
    double cost;

    /** The unit that lies furthest above its envelope, and by how much; −1 if all lie on theirs. */
    int offUnit;

    double offBy;

    PriceSearch(int units) {
        low = new Side(units);
        high = new Side(units);
        probe = new Side(units);
        open = new int[units];
        output = new double[units];
    }

    /** Returns false, with only the bound and the price set, as soon as the bound reaches the cutoff. */
    boolean solve(Domain[] domains, double[] yields, double target, double guess, double cutoff) {
        startAtLimits(domains, yields);
        double precision = 1e-10 + 4e-16 * (Math.abs(low.supply) + Math.abs(high.supply));
        bound = Double.NEGATIVE_INFINITY;
        price = guess;
        if (target <= low.supply + precision || target >= high.supply - precision) {
            Side end = target <= low.supply + precision ? low : high;
            System.arraycopy(end.output, 0, output, 0, output.length);
            bound = end.total;
            cost = end.total;
            offUnit = -1;
            offBy = 0;
            return true;
        }
        double trial = guess;
        double stride = 0.01 * Math.abs(guess) + 1e-3;
        for (int step = 0; step < 200; step++) {
            ask(domains, yields, trial);
            double shortage = target - probe.supply;
            double dual = probe.total + trial * shortage;
            if (dual >= bound || Math.abs(shortage) <= precision) {
                bound = dual;
                price = trial;
            }
            if (bound >= cutoff) {
                return false;
            }
            keepProbe(shortage > 0, yields);
            double crossing = (high.total - low.total) / (high.supply - low.supply);
            double ceiling = low.total + crossing * (target - low.supply);
            double newton = trial + shortage / give;
            boolean smooth = newton > low.price && newton < high.price && step % 4 != 3;
            boolean inside = crossing > low.price && crossing < high.price;
            if (Math.abs(shortage) <= precision
                    || (!smooth && (!inside || ceiling - bound <= 1e-14 * Math.abs(bound)))) {
                break;
            }
            double next = smooth ? newton : crossing;
            if (Double.isInfinite(high.price - low.price)) {
                // A child's price is near its parent's, and a close bracket settles most units at once.
                next = Math.max(trial - stride, Math.min(trial + stride, next));
                stride *= 8;
            }
            trial = next;
        }
        fill(domains, yields, target);
        return true;
    }

    double lowOutput(int unit) {
        return low.output[unit];
    }

    double highOutput(int unit) {
        return high.output[unit];
    }

    private void startAtLimits(Domain[] domains, double[] yields) {
        low.price = Double.NEGATIVE_INFINITY;
        high.price = Double.POSITIVE_INFINITY;
        low.supply = low.total = high.supply = high.total = 0;
        for (int i = 0; i < domains.length; i++) {
            Domain domain = domains[i];
            int last = domain.size() - 1;
            boolean lone = last == 0;
            set(low, i, domain.min(), lone ? domain.piece(0).costFrom() : domain.cost(domain.min()), 0, yields);
            set(high, i, domain.max(), lone ? domain.piece(0).costTo() : domain.cost(domain.max()), last, yields);
            open[i] = i;
        }
        openCount = domains.length;
        settledSupply = 0;
        settledCost = 0;
    }

    private static void set(Side side, int unit, double output, double cost, int piece, double[] yields) {
        side.output[unit] = output;
        side.cost[unit] = cost;
        side.piece[unit] = piece;
        side.supply += yields[unit] * output;
        side.total += cost;
    }

    private void ask(Domain[] domains, double[] yields, double trial) {
        probe.price = trial;
        probe.supply = settledSupply;
        probe.total = settledCost;
        give = 0;
        for (int k = 0; k < openCount; k++) {
            int i = open[k];
            domains[i].respond(trial * yields[i], response);
            set(probe, i, response.output, response.cost, response.piece, yields);
            give += yields[i] * yields[i] * response.give;
        }
    }

    private void keepProbe(boolean asLow, double[] yields) {
        Side spare = asLow ? low : high;
        if (asLow) {
            low = probe;
        } else {
            high = probe;
        }
        probe = spare;
        int stillOpen = 0;
        for (int k = 0; k < openCount; k++) {
            int i = open[k];
            if (low.output[i] == high.output[i]) {
                output[i] = low.output[i];
                settledSupply += yields[i] * low.output[i];
                settledCost += low.cost[i];
            } else {
                open[stillOpen++] = i;
            }
        }
        openCount = stillOpen;
    }

    /** Meets the target between the two sides. Units that would jump are loaded in turn, so one at most is midway. */
    private void fill(Domain[] domains, double[] yields, double target) {
        double span = high.supply - low.supply;
        double share = span > 0 ? Math.max(0, Math.min(1, (target - low.supply) / span)) : 0;
        double jumpersNeed = 0;
        for (int k = 0; k < openCount; k++) {
            int i = open[k];
            jumpersNeed += jumps(domains[i], i) ? share * yields[i] * (high.output[i] - low.output[i]) : 0;
        }
        cost = settledCost;
        offUnit = -1;
        offBy = 0;
        for (int k = 0; k < openCount; k++) {
            int i = open[k];
            double width = high.output[i] - low.output[i];
            double part = share;
            if (jumps(domains[i], i)) {
                part = Math.max(0, Math.min(1, jumpersNeed / (yields[i] * width)));
                jumpersNeed -= part * yields[i] * width;
            }
            output[i] = part >= 1 ? high.output[i] : low.output[i] + part * width;
            double unitCost = part <= 0 ? low.cost[i] : part >= 1 ? high.cost[i] : domains[i].cost(output[i]);
            cost += unitCost;
            double excess = unitCost - (low.cost[i] + part * (high.cost[i] - low.cost[i]));
            if (excess > offBy) {
                offBy = excess;
                offUnit = i;
            }
        }
    }

    private boolean jumps(Domain domain, int unit) {
        return low.piece[unit] != high.piece[unit]
                || !domain.piece(low.piece[unit]).convex();
    }
}
