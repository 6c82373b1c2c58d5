package dispatchbook.model;

import org.jspecify.annotations.Nullable;

/**
 * The state of the search after a step, in total cost over all periods.
 *
 * @param step counted from 1 within its stage; a long stage keeps only some of its steps
 * @param cycleCost the cheapest test of a Taguchi cycle; null in the other stages
 * @param bestCost null until a dispatch is known that keeps every constraint
 */
public record ConvergenceStep(
        Stage stage,
        long step,
        @Nullable Double cycleCost,
        @Nullable Double bestCost,
        @Nullable Double lowerBound) {}
