package dispatchbook.model;

/** Whether a unit runs. */
public enum UnitStatus {
    /** Must run. */
    ON,
    /** Out of service. */
    OFF,
    /** May stop in any period, at no cost. */
    AUTO
}
