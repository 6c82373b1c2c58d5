package dispatchbook.model;

/** A stage of the search. */
public enum Stage {
    /** Liu and Cai's method. A step is a cycle of tests. */
    TAGUCHI,
    /** The bounding search on each period. A step is a node. */
    EXACT,
    /** The search over periods that ramps tie together. A step is a round. */
    HORIZON
}
