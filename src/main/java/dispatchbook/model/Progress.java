package dispatchbook.model;

import org.jspecify.annotations.Nullable;

/**
 * How a search stands while it runs.
 *
 * @param done how much of the stage is finished, from 0 to 1; null where that cannot be known
 * @param bestCost over all periods; null until every period has a dispatch
 */
public record Progress(
        Stage stage,
        double seconds,
        @Nullable Double done,
        @Nullable Double bestCost,
        @Nullable Double lowerBound) {}
