package dispatchbook.solver.exact;

import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Network;
import org.jspecify.annotations.Nullable;

/** Branch and bound for one period. Costs are per hour. After any step it holds a true bound. */
public final class PeriodSearch {
    /** How far a dispatch of the search may be off balance: well inside the study's tolerance. */
    static final double BALANCE_MW = 2e-7;

    /** The node at which a search with no dispatch yet asks whether the demand falls in a hole. */
    private static final int HOLE_CHECK_NODE = 200;

    private final Domain[] domains;
    private final double demand;
    private final Network network;
    private final Descent descent;
    private final Relaxation relaxation;
    private final Incumbent incumbent;
    private final OpenNodes<Node> open;
    private final double[] corner;
    private @Nullable LoadingOrder order;
    private long nodes;
    private boolean finished;
    private double nearestBelow = Double.NEGATIVE_INFINITY;
    private double nearestAbove = Double.POSITIVE_INFINITY;

    public PeriodSearch(Domain[] domains, double demand, Network network, Tolerance tolerance) {
        this.domains = domains;
        this.demand = demand;
        this.network = network;
        descent = new Descent(domains, demand, network);
        relaxation = network.hasLosses()
                ? new LossRelaxation(domains.length, demand, network, descent)
                : new LosslessRelaxation(domains.length, demand, descent);
        incumbent = new Incumbent(tolerance);
        open = new OpenNodes<>(node -> node.bound, 600 + (network.hasLosses() ? 24L : 12L) * domains.length);
        corner = new double[domains.length];
    }

    /** Starts from a dispatch that is known to meet the demand. */
    public void startFrom(double[] output) {
        incumbent.offer(output, descent.cost(output));
    }

    /** Bounds the root, or divides one node. False once the search has ended. */
    public boolean step() {
        if (nodes++ == 0) {
            keep(evaluate(new Node(domains.clone(), Double.NEGATIVE_INFINITY, averageSlope(), null)));
            return true;
        }
        boolean dive = incumbent.output == null;
        Node node = dive && nodes == HOLE_CHECK_NODE && fallsInHole() ? null : open.take(dive);
        while (node != null && node.bound >= incumbent.cutoff()) {
            open.close(node.bound);
            node = open.take(dive);
        }
        if (node == null || node.split == null) {
            finished = true;
            return false;
        }
        Node below = child(node, node.split.unit(), node.split.below());
        Node above = child(node, node.split.unit(), node.split.above());
        boolean belowFirst = above == null || (below != null && below.bound <= above.bound);
        keep(belowFirst ? above : below);
        keep(belowFirst ? below : above);
        return true;
    }

    /** Takes at most this many steps, and returns how many it took. */
    public int run(int steps) {
        int taken = 1;
        while (step() && taken < steps) {
            taken++;
        }
        return taken;
    }

    public double @Nullable [] best() {
        return incumbent.output;
    }

    /** The best dispatch, with units moved the last way onto their corners and equal incremental costs. */
    public double @Nullable [] polished() {
        if (incumbent.output == null) {
            return null;
        }
        double[] output = incumbent.output.clone();
        descent.improve(output);
        double cost = descent.cost(output);
        boolean sound = cost <= incumbent.cost + 1e-12 * Math.abs(cost)
                && Math.abs(network.delivered(output) - demand) <= 2 * BALANCE_MW;
        if (sound) {
            incumbent.output = output;
            incumbent.cost = cost;
        }
        return incumbent.output;
    }

    /** Infinite until a dispatch is found. */
    public double cost() {
        return incumbent.cost;
    }

    public double bound() {
        return Math.min(incumbent.cost, open.bound());
    }

    public boolean isFinished() {
        return finished;
    }

    /** Whether it is certain that no dispatch exists. */
    public boolean isInfeasible() {
        return finished && bound() == Double.POSITIVE_INFINITY;
    }

    /** The demands on either side of an infeasible one that can be met; infinite where there is none. */
    Hole hole() {
        return new Hole(nearestBelow, nearestAbove);
    }

    private @Nullable Node child(Node parent, int unit, Domain part) {
        Node child = parent.child();
        child.domains[unit] = part;
        if (order == null && !network.hasLosses()) {
            order = new LoadingOrder(domains);
        }
        return order == null || order.enforce(child.domains, unit) ? evaluate(child) : null;
    }

    /** A node whose limits miss the demand shows a demand that can be met; the nearest of those bound the hole. */
    private @Nullable Node evaluate(Node node) {
        for (int i = 0; i < corner.length; i++) {
            corner[i] = node.domains[i].max();
        }
        double most = network.delivered(corner);
        if (most <= demand + Domain.SAME_MW) {
            nearestBelow = Math.max(nearestBelow, most);
            return takeCorner(most);
        }
        for (int i = 0; i < corner.length; i++) {
            corner[i] = node.domains[i].min();
        }
        double least = network.delivered(corner);
        if (least >= demand - Domain.SAME_MW) {
            nearestAbove = Math.min(nearestAbove, least);
            return takeCorner(least);
        }
        relaxation.bound(node, incumbent);
        return node;
    }

    /** With every unit on a limit, the node holds that one dispatch at most. */
    private @Nullable Node takeCorner(double delivered) {
        if (Math.abs(delivered - demand) <= (nodes == 1 ? BALANCE_MW : 1e-8 + 1e-15 * Math.abs(demand))) {
            incumbent.offer(corner, descent.cost(corner));
        }
        return null;
    }

    private void keep(@Nullable Node node) {
        if (node == null) {
            return;
        }
        if (node.split == null || node.bound >= incumbent.cutoff()) {
            open.close(node.bound);
        } else {
            open.add(node, incumbent.output == null);
        }
    }

    private boolean fallsInHole() {
        Hole hole = network.hasLosses() ? null : Hole.around(demand, domains);
        if (hole == null) {
            return false;
        }
        nearestBelow = hole.below();
        nearestAbove = hole.above();
        open.clear();
        return true;
    }

    private double averageSlope() {
        double climb = 0;
        double width = 0;
        for (Domain domain : domains) {
            climb += domain.piece(domain.size() - 1).costTo() - domain.piece(0).costFrom();
            width += domain.max() - domain.min();
        }
        return width > 0 ? climb / width : 0;
    }
}
