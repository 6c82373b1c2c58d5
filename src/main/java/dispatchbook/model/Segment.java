package dispatchbook.model;

import org.jspecify.annotations.Nullable;

/** A stretch of output on one fuel. Its sine starts at {@code from}; its fuel price, if any, replaces the unit's. */
public record Segment(
        double from,
        double to,
        @Nullable String fuel,
        CostTerms terms,
        @Nullable Double fuelPrice) {}
