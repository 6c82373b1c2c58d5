package dispatchbook.solver.exact;

import dispatchbook.solver.fleet.Domain;
import org.jspecify.annotations.Nullable;

/** A part of the search: what each unit may still do there, and a cost that nothing in it can beat. */
final class Node {
    final Domain[] domains;
    double bound;
    double price;

    /** The dispatch at which the losses were linearised. */
    double @Nullable [] anchor;

    /** How to go on; null where the node cannot be divided further. */
    @Nullable
    Split split;

    Node(Domain[] domains, double bound, double price, double @Nullable [] anchor) {
        this.domains = domains;
        this.bound = bound;
        this.price = price;
        this.anchor = anchor;
    }

    Node child() {
        return new Node(domains.clone(), bound, price, anchor);
    }
}
