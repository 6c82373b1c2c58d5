package dispatchbook.sheet;

import java.util.List;
import java.util.Locale;

/** What a column can mean. The label is the header that the product writes, and one that the reader knows. */
public enum Field {
    NAME("Unit", "The unit's name. Each unit needs its own."),
    MIN("Min (MW)", "The least that the unit gives while it runs."),
    MAX("Max (MW)", "The most that the unit can give."),
    CONSTANT("Constant ($/h)", "The cost of an hour's running, whatever the output."),
    LINEAR("Linear ($/MWh)", "Multiplies the output P. A flat price goes here."),
    QUADRATIC("Quadratic ($/MW²h)", "Multiplies P²."),
    CUBIC("Cubic ($/MW³h)", "Multiplies P³."),
    VALVE_AMPLITUDE("Valve amplitude ($/h)", "The height of the ripple between valve points."),
    VALVE_FREQUENCY("Valve frequency (rad/MW)", "Valve points lie π divided by this many MW apart."),
    FUEL_PRICE("Fuel price (× curve)", "Multiplies the curve, which is then heat input. Blank is 1."),
    VARIABLE_COST("Variable cost ($/MWh)", "Added for each MWh, after the fuel price."),
    STATUS("Status", "on: must run (so does blank). off: out of service. auto: may stop, at no cost."),
    ZONES("Prohibited zones (MW)", "Outputs to avoid, such as 210 to 240; 350 to 380."),
    INITIAL("Initial output (MW)", "The output before period 1. Blank leaves period 1 free."),
    RAMP_UP("Ramp up (MW/h)", "How fast the output may rise. Blank is no limit."),
    RAMP_DOWN("Ramp down (MW/h)", "How fast the output may fall. Blank is no limit."),
    RAMP("Ramp, up and down (MW/h)", "One limit for both directions."),
    FUEL("Fuel", "The fuel's name."),
    FROM("From (MW)", "The output at which this fuel starts."),
    TO("To (MW)", "The output at which this fuel ends."),
    OUTPUT("Output (MW)", "The output at a point of the curve."),
    TOTAL_COST("Cost ($/h)", "The whole cost of an hour at that output."),
    HEAT_RATE("Heat rate (Btu/kWh)", "The average heat rate."),
    INCREMENTAL_HEAT_RATE("Incremental heat rate (Btu/kWh)", "The heat rate of the stretch that ends at a load point."),
    EFFICIENCY("Efficiency (%)", "Stands for a heat rate."),
    BLOCK_SIZE("Block size (MW)", "The width of a block with its own price."),
    BLOCK_PRICE("Block price ($/MWh)", "The price of the output within a block."),
    EQUATION("Cost equation", "Such as 100 + 8P + 0.01P^2."),
    AVAILABLE("Available (MW)", "The most that the unit can give, if less than its maximum."),
    MUST_RUN("Must run", "Yes is on, no is auto."),
    MAY_STOP("May stop", "Yes is auto, no is on."),
    OUTAGE("Out of service", "Yes is off."),
    ZONE_FROM("Prohibited from (MW)", "The lower end of a prohibited zone."),
    ZONE_TO("Prohibited to (MW)", "The upper end of a prohibited zone."),
    COUNT("Number of units", "Must be 1: each unit needs a row."),
    BASE("Base (MVA)", "The base of per-unit values."),
    PERIOD("Period", "A number or a time stamp. Time stamps set the length of a period."),
    DAY("Date", "The date, or a part of it, beside a time or a period."),
    DURATION("Period length (h)", "The same for all periods."),
    DEMAND("Demand (MW)", "The load to serve, before losses."),
    REGION_DEMAND("Demand to add up (MW)", "One region's part of the demand."),
    REGION("Region", "Rows of one period are added up over regions."),
    /** A letter such as {@code a}, or a bare "cost", that the reader has not settled. */
    UNDECIDED("Not decided", ""),
    UNUSED("Not used", "");

    /** The terms of a formula, in the order of {@link dispatchbook.model.CostTerms}. */
    public static final List<Field> TERMS =
            List.of(CONSTANT, LINEAR, QUADRATIC, CUBIC, VALVE_AMPLITUDE, VALVE_FREQUENCY);

    private final String label;
    private final String help;

    Field(String label, String help) {
        this.label = label;
        this.help = help;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    /** The label as it stands in a sentence, without its unit. */
    public String words() {
        return this == NAME
                ? "name"
                : this == MIN
                        ? "minimum"
                        : this == MAX
                                ? "maximum"
                                : label.replaceFirst(" \\(.*", "").toLowerCase(Locale.ROOT);
    }
}
