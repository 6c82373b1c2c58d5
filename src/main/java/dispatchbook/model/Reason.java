package dispatchbook.model;

/** Why a unit is where it is. */
public enum Reason {
    OUT("Out of service"),
    STOPPED("Stopped"),
    FIXED("Fixed output"),
    AT_MINIMUM("At its minimum"),
    AT_MAXIMUM("At its maximum"),
    AVAILABILITY("Limited by availability"),
    RAMP("Held by its ramp"),
    ZONE_EDGE("At a prohibited zone's edge"),
    FUEL_CHANGE("At a fuel change"),
    VALVE_POINT("On a valve point"),
    CURVE_POINT("At a corner of its curve"),
    MARGINAL("Marginal: follows demand"),
    /** Between limits, in a dispatch that is not known to equalise incremental costs. */
    BETWEEN_LIMITS("Between its limits");

    private final String phrase;

    Reason(String phrase) {
        this.phrase = phrase;
    }

    /** The reason in a planner's words. */
    public String phrase() {
        return phrase;
    }
}
