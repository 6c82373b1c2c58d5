package dispatchbook.solver.taguchi;

import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Network;
import java.util.stream.IntStream;

/**
 * Turns one test's factors into outputs that meet the demand (equations 14 to 18): P = ξ·factor·reference, saturated at
 * the limits. A unit that lands in a gap saturates on the gap's nearer edge. One instance serves one thread.
 */
final class Scaling {
    private static final int MOST_PASSES = 200;

    private final Domain[] domains;
    private final Network network;
    private final double demand;
    private final double precision;
    private final int[] gapped;
    private final double[] origin;
    private final double[] reference;
    private final double[] low;
    private final double[] high;
    private final double[] weight;
    private final double originSum;

    final double[] output;

    Scaling(Domain[] domains, double demand, Network network) {
        this.domains = domains;
        this.network = network;
        this.demand = demand;
        int units = domains.length;
        gapped = IntStream.range(0, units).filter(i -> domains[i].hasGaps()).toArray();
        origin = new double[units];
        reference = new double[units];
        low = new double[units];
        high = new double[units];
        weight = new double[units];
        output = new double[units];
        double sum = 0;
        for (int i = 0; i < units; i++) {
            low[i] = domains[i].min();
            high[i] = domains[i].max();
            // The paper scales from 0, which cannot serve a range that reaches below it.
            origin[i] = Math.min(0, low[i]);
            reference[i] = (low[i] + high[i]) / 2 - origin[i];
            sum += origin[i];
        }
        originSum = sum;
        precision = Math.min(1e-7, 1e-9 + 1e-14 * Math.abs(demand));
    }

    /**
     * Sets {@link #output}. False if every unit saturates short of the demand (step 2.4), unless {@code persist} asks
     * for the scale to be searched on.
     */
    boolean meetDemand(double[] levels, int[] slots, boolean persist) {
        double total = 0;
        for (int i = 0; i < weight.length; i++) {
            weight[i] = levels[slots[i]] * reference[i];
            total += weight[i];
        }
        for (int i : gapped) {
            low[i] = domains[i].min();
            high[i] = domains[i].max();
        }
        double scale = total > 0 ? Math.max(0, (demand - originSum) / total) : 0;
        do {
            scale = balance(scale, persist);
        } while (!Double.isNaN(scale) && pinGappedUnits());
        return !Double.isNaN(scale);
    }

    /** Equation 18 is Newton's step on the scale; a bracket keeps it from cycling. NaN if no scale is found. */
    private double balance(double start, boolean persist) {
        double scale = start;
        double below = 0;
        double above = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            saturate(scale);
            double supply = 0;
            double freeWeight = 0;
            for (int i = 0; i < weight.length; i++) {
                supply += output[i];
                // Without a branch, which the processor could not predict: all ones if the unit is free, else 0.
                long differs = Double.doubleToRawLongBits(output[i] - (origin[i] + scale * weight[i]));
                long free = ~((differs | -differs) >> 63);
                freeWeight += Double.longBitsToDouble(Double.doubleToRawLongBits(weight[i]) & free);
            }
            if (network.hasLosses()) {
                supply = network.delivered(output);
                freeWeight = deliveredFreeWeight(scale);
            }
            double shortage = demand - supply;
            if (Math.abs(shortage) <= precision) {
                return scale;
            }
            if (freeWeight == 0 && !persist) {
                break;
            }
            below = shortage > 0 ? scale : below;
            above = shortage > 0 ? above : scale;
            double next = scale + shortage / freeWeight;
            scale = next > below && next < above
                    ? next
                    : Double.isInfinite(above) ? 2 * scale + 1 : (below + above) / 2;
        }
        return Double.NaN;
    }

    /** A loop with no sum in it, which the compiler can vectorise. */
    private void saturate(double scale) {
        for (int i = 0; i < weight.length; i++) {
            output[i] = Math.min(high[i], Math.max(low[i], origin[i] + scale * weight[i]));
        }
    }

    private double deliveredFreeWeight(double scale) {
        double sum = 0;
        for (int i = 0; i < weight.length; i++) {
            sum += output[i] == origin[i] + scale * weight[i] ? weight[i] * network.yieldOf(i, output) : 0;
        }
        return sum;
    }

    private boolean pinGappedUnits() {
        boolean pinned = false;
        for (int i : gapped) {
            double allowed = domains[i].nearest(output[i]);
            if (allowed != output[i]) {
                low[i] = allowed;
                high[i] = allowed;
                pinned = true;
            }
        }
        return pinned;
    }
}
