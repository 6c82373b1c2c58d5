package dispatchbook.solver.exact;

import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Network;
import dispatchbook.solver.fleet.Response;
import java.util.Arrays;

/**
 * The dual with the loss replaced by its tangent at an anchor. Where B is not positive semidefinite, or the price is
 * negative, the tangent alone is no relaxation, and a separable square makes up for it. Anchoring at the node's best
 * dispatch makes the bound meet its cost.
 */
final class LossRelaxation implements Relaxation {
    private static final int ANCHORS_PER_NODE = 3;

    private final PriceSearch search;
    private final Descent descent;
    private final Network network;
    private final double demand;
    private final Response response = new Response();
    private final double[] answers;
    private final double[] scratch = new double[64];

    LossRelaxation(int units, double demand, Network network, Descent descent) {
        this.search = new PriceSearch(units);
        this.descent = descent;
        this.network = network;
        this.demand = demand;
        this.answers = new double[units];
    }

    @Override
    public void bound(Node node, Incumbent incumbent) {
        double[] anchor = node.anchor == null ? middles(node.domains) : node.anchor;
        for (int round = 0; ; round++) {
            double bound = boundAt(node, anchor, incumbent);
            if (bound >= node.bound || round == 0) {
                node.anchor = anchor;
            }
            node.bound = Math.max(node.bound, bound);
            if (node.bound >= incumbent.cutoff()) {
                return;
            }
            // A gap that the envelope explains is closed by branching, not by a better tangent.
            double tangentError = Math.abs(search.price * (demand - network.delivered(search.output)));
            boolean envelopeDominates = search.offBy > 4 * (tangentError + search.bound - bound);
            if (round == ANCHORS_PER_NODE || (round > 0 && envelopeDominates)) {
                chooseSplit(node, anchor, search.offBy > 0.1 * (tangentError + search.bound - bound));
                return;
            }
            anchor = nextAnchor(node, incumbent, envelopeDominates);
        }
    }

    private double[] nextAnchor(Node node, Incumbent incumbent, boolean stayOnEnvelope) {
        Descent inNode = descent.on(node.domains);
        double[] dispatch = search.output.clone();
        if (!inNode.balance(dispatch)) {
            return search.output.clone();
        }
        if (!stayOnEnvelope || incumbent.output == null) {
            inNode.improve(dispatch);
        }
        incumbent.offer(dispatch, inNode.cost(dispatch));
        return stayOnEnvelope ? search.output.clone() : dispatch;
    }

    private double boundAt(Node node, double[] anchor, Incumbent incumbent) {
        Domain[] domains = node.domains;
        double[] yields = network.yields(anchor);
        double target = network.tangentTarget(demand, anchor, yields);
        search.solve(domains, yields, target, node.price, Double.POSITIVE_INFINITY);
        double price = search.price;
        node.price = price;
        double correction = network.tangentCorrection(price);
        double bound = price * target;
        double floor = 0;
        for (int i = 0; i < domains.length; i++) {
            Domain priced = correction == 0 ? domains[i] : domains[i].plusSquare(correction, anchor[i]);
            priced.respond(price * yields[i], response);
            answers[i] = response.output;
            bound += response.cost - price * yields[i] * response.output;
            // With no price at all, each unit's own least cost bounds it; this serves where the tangent misses a limit.
            domains[i].respond(0, response);
            floor += response.cost;
        }
        if (correction == 0 && bound < incumbent.cost) {
            Domain[] before = domains.clone();
            for (int i = 0; i < domains.length; i++) {
                domains[i] = domains[i].withoutPiecesDearerBy(incumbent.cost - bound, price * yields[i], scratch);
                boolean holdsAnswer = search.output[i] >= domains[i].min() && search.output[i] <= domains[i].max();
                domains[i] = holdsAnswer ? domains[i] : before[i];
            }
        }
        return Math.max(bound, floor);
    }

    private void chooseSplit(Node node, double[] anchor, boolean onEnvelope) {
        int off = search.offUnit;
        if (onEnvelope && off >= 0) {
            node.split = Split.near(
                    off, node.domains[off], search.output[off], search.lowOutput(off), search.highOutput(off));
        }
        if (node.split != null) {
            return;
        }
        // The tangent is worst along the unit that strays furthest from the anchor.
        double furthest = 0;
        for (int i = 0; i < anchor.length; i++) {
            Domain domain = node.domains[i];
            double home = Math.max(domain.min(), Math.min(domain.max(), anchor[i]));
            double stray =
                    Math.abs(answers[i] - home) > Math.abs(search.output[i] - home) ? answers[i] : search.output[i];
            double distance = Math.abs(stray - home) + 1e-3 * (domain.max() - domain.min());
            if (distance > furthest) {
                double low = Math.min(home, stray);
                double high = Math.max(home, stray);
                Split split = high - low > 1e-3 * (domain.max() - domain.min())
                        ? Split.near(i, domain, (low + high) / 2, low, high)
                        : Split.near(i, domain, (domain.min() + domain.max()) / 2, domain.min(), domain.max());
                furthest = split == null ? furthest : distance;
                node.split = split == null ? node.split : split;
            }
        }
    }

    private static double[] middles(Domain[] domains) {
        return Arrays.stream(domains)
                .mapToDouble(domain -> (domain.min() + domain.max()) / 2)
                .toArray();
    }
}
