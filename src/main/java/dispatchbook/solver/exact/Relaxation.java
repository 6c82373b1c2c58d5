package dispatchbook.solver.exact;

/** Bounds a node whose limits can meet the demand. */
interface Relaxation {
    /** Raises the node's bound, chooses its split, and offers the incumbent any dispatch that it meets on the way. */
    void bound(Node node, Incumbent incumbent);
}
