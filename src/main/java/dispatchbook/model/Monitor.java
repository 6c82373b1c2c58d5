package dispatchbook.model;

/** Watches a search, and may end it. The solver calls it from any of its threads. */
public interface Monitor {
    Monitor NONE = new Monitor() {};

    /** Called about ten times a second at most. */
    default void report(Progress progress) {}

    /** Once true, the solver soon returns the best dispatch that it has. */
    default boolean isCancelled() {
        return false;
    }
}
