package dispatchbook.solver.exact;

import org.jspecify.annotations.Nullable;

/** The cheapest dispatch so far, and how close a bound must come to it. */
final class Incumbent {
    private final Tolerance tolerance;
    double @Nullable [] output;
    double cost = Double.POSITIVE_INFINITY;

    Incumbent(Tolerance tolerance) {
        this.tolerance = tolerance;
    }

    void offer(double[] candidate, double candidateCost) {
        if (candidateCost < cost) {
            cost = candidateCost;
            output = candidate.clone();
        }
    }

    /** A node whose bound reaches this holds nothing worth finding. */
    double cutoff() {
        return output == null ? cost : cost - tolerance.at(cost);
    }
}
