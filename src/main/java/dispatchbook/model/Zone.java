package dispatchbook.model;

/** Outputs that are prohibited between the two ends, and allowed on them. */
public record Zone(double from, double to) {}
