package dispatchbook.sheet;

import static dispatchbook.sheet.Field.*;

import java.util.List;

/** What a table can be. In the product's own layout each is a sheet, with these columns. */
public enum Role {
    UNITS(
            "Units",
            "One row for each unit. Cost per hour = constant + linear·P + quadratic·P² + cubic·P³ + |amplitude·sin(frequency·(min − P))|.",
            List.of(
                    NAME,
                    MIN,
                    MAX,
                    CONSTANT,
                    LINEAR,
                    QUADRATIC,
                    CUBIC,
                    VALVE_AMPLITUDE,
                    VALVE_FREQUENCY,
                    FUEL_PRICE,
                    VARIABLE_COST,
                    STATUS,
                    Field.ZONES,
                    INITIAL,
                    RAMP_UP,
                    RAMP_DOWN)),
    DEMAND("Demand", "One row for each period.", List.of(PERIOD, Field.DEMAND)),
    FUELS(
            "Fuels",
            "For a unit with several fuels: one row for each, from its minimum to its maximum. Leave its cost blank in Units.",
            List.of(
                    NAME,
                    FUEL,
                    FROM,
                    TO,
                    CONSTANT,
                    LINEAR,
                    QUADRATIC,
                    CUBIC,
                    VALVE_AMPLITUDE,
                    VALVE_FREQUENCY,
                    FUEL_PRICE)),
    POINTS(
            "Curve points",
            "For a unit whose cost is points joined by straight lines: one row for each point. Leave its cost blank in Units.",
            List.of(NAME, OUTPUT, TOTAL_COST)),
    AVAILABILITY(
            "Availability",
            "The most that a unit can give in each period: a column headed by its name. 0 takes it out; blank is its maximum.",
            List.of()),
    LOSSES(
            "Losses",
            "Loss in MW = P'·B·P + B0·P + B00, with a row and a column for each unit. For per-unit values, add a row with Base (MVA).",
            List.of()),
    SETTINGS("Settings", "Blank values take the default.", List.of()),
    ZONES("Prohibited zones", "One row for each zone.", List.of(NAME, FROM, TO)),
    FUEL_PRICES("Fuel prices", "One row for each fuel.", List.of(FUEL, FUEL_PRICE)),
    UNUSED("Not used", "", List.of());

    /** The sheets of the product's own layout, in order. */
    public static final List<Role> OWN_SHEETS = List.of(UNITS, DEMAND, FUELS, POINTS, AVAILABILITY, LOSSES, SETTINGS);

    private final String label;
    private final String help;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<Field> fields;

    Role(String label, String help, List<Field> fields) {
        this.label = label;
        this.help = help;
        this.fields = fields;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    /** Empty where the columns depend on the units. */
    public List<Field> fields() {
        return fields;
    }
}
