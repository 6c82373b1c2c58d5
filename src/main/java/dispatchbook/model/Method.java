package dispatchbook.model;

/** How a study is solved. */
public enum Method {
    /** Taguchi within a budget, then the bounding search from its answer. */
    AUTO,
    /** Liu and Cai's published method alone. */
    TAGUCHI,
    /** The bounding search alone. */
    EXACT
}
