package dispatchbook.solver.exact;

import dispatchbook.solver.fleet.Domain;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The Lagrangian dual of the plain balance. */
final class LosslessRelaxation implements Relaxation {
    private final PriceSearch search;
    private final Descent descent;
    private final double demand;
    private final double[] ones;
    private final double[] scratch = new double[64];

    LosslessRelaxation(int units, double demand, Descent descent) {
        this.search = new PriceSearch(units);
        this.descent = descent;
        this.demand = demand;
        this.ones = new double[units];
        Arrays.fill(ones, 1);
    }

    @Override
    public void bound(Node node, Incumbent incumbent) {
        Domain[] domains = node.domains;
        boolean promising = search.solve(domains, ones, demand, node.price, incumbent.cutoff());
        node.bound = Math.max(node.bound, search.bound);
        node.price = search.price;
        if (!promising) {
            return;
        }
        incumbent.offer(search.output, search.cost);
        if (incumbent.output == null) {
            double[] rounded = search.output.clone();
            if (descent.balance(rounded)) {
                incumbent.offer(rounded, descent.cost(rounded));
            }
        }
        int unit = search.offUnit;
        if (unit < 0 || node.bound >= incumbent.cutoff()) {
            return;
        }
        Domain before = domains[unit];
        double slack = incumbent.cost - search.bound;
        for (int i = 0; i < domains.length; i++) {
            if (domains[i].size() > 1) {
                domains[i] = domains[i].withoutPiecesDearerBy(slack, search.price, scratch);
            }
        }
        node.split = splitOf(unit, domains[unit]);
        if (node.split == null) {
            node.split = splitOf(unit, before);
        }
    }

    private @Nullable Split splitOf(int unit, Domain domain) {
        return Split.near(unit, domain, search.output[unit], search.lowOutput(unit), search.highOutput(unit));
    }
}
