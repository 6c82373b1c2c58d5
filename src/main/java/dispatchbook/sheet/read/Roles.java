package dispatchbook.sheet.read;

import static dispatchbook.sheet.Field.*;

import dispatchbook.sheet.Field;
import dispatchbook.sheet.Role;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Says what a table is, from its columns and its title. */
final class Roles {
    private static final Set<Field> COSTS = EnumSet.of(
            CONSTANT,
            LINEAR,
            QUADRATIC,
            CUBIC,
            VALVE_AMPLITUDE,
            VALVE_FREQUENCY,
            VARIABLE_COST,
            TOTAL_COST,
            HEAT_RATE,
            INCREMENTAL_HEAT_RATE,
            BLOCK_PRICE,
            EQUATION,
            UNDECIDED);

    private Roles() {}

    static boolean isCost(Field field) {
        return COSTS.contains(field);
    }

    static Role of(Table table) {
        boolean costs = table.columns.stream().anyMatch(column -> isCost(column.field));
        boolean timed = table.has(PERIOD, DAY);
        boolean limits = table.has(MIN, MAX);
        if (table.isAbout("availab|derat")
                && (table.columns.get(0).field == PERIOD
                        || (!limits && !costs && !table.has(DEMAND, STATUS) && (timed || !table.has(AVAILABLE))))) {
            return Role.AVAILABILITY;
        }
        if (timed && table.has(AVAILABLE) && table.has(NAME) && !limits) {
            return Role.AVAILABILITY;
        }
        if (!costs
                && !table.has(MIN)
                && table.isAbout("branch|\\blines?\\b|transformer|\\bbus(es)?\\b")
                && !table.has(DEMAND)) {
            return Role.UNUSED;
        }
        if (table.has(NAME)
                && !costs
                && ((table.has(FROM) && table.has(TO) && table.isAbout("zone|poz|prohib|forbid"))
                        || (table.has(ZONE_FROM) && namesRepeat(table)))) {
            return Role.ZONES;
        }
        if (table.has(NAME)
                && costs
                && ((table.has(FROM) && table.has(TO)) || (table.has(FUEL) && limits && rangesFollowOn(table)))) {
            return Role.FUELS;
        }
        Column step =
                table.has(OUTPUT) ? table.first(OUTPUT) : table.has(TO) ? table.first(TO) : table.first(BLOCK_SIZE);
        if (table.has(NAME)
                && costs
                && step != null
                && step.number < 0
                && !timed
                && (namesRepeat(table) || table.isAbout("point|curve|block|offer|bid"))) {
            return Role.POINTS;
        }
        if (!table.has(NAME)
                && !limits
                && !table.has(DEMAND)
                && !timed
                && (table.has(FUEL)
                        ? table.has(FUEL_PRICE, UNDECIDED)
                        : table.has(FUEL_PRICE) && table.records.length == 1)) {
            return Role.FUEL_PRICES;
        }
        if (!limits && (table.has(DEMAND, REGION_DEMAND) || timed || (!costs && table.isAbout("demand|load")))) {
            return Role.DEMAND;
        }
        boolean resultOfEarlierWork = step != null && step.number < 0 && !limits;
        boolean extras = table.has(
                RAMP,
                RAMP_UP,
                RAMP_DOWN,
                INITIAL,
                STATUS,
                ZONES,
                ZONE_FROM,
                FUEL_PRICE,
                MUST_RUN,
                MAY_STOP,
                OUTAGE,
                AVAILABLE,
                EFFICIENCY);
        boolean aboutUnits = table.has(NAME)
                || table.columns.stream()
                                .filter(column -> column.heading.isKnown())
                                .count()
                        >= 2;
        return aboutUnits && (limits || costs || extras) && !resultOfEarlierWork && !(table.isAbout("emis") && !limits)
                ? Role.UNITS
                : Role.UNUSED;
    }

    /**
     * Tables that each number their own rows and give a maximum are about different things, such as units and stores. Where one
     * says clearly more about units than another with no cost, that other is left out.
     */
    static void setAsideRivals(List<Table> tables) {
        List<Table> rivals = tables.stream()
                .filter(table -> table.role == Role.UNITS
                        && table.has(MAX)
                        && table.all(NAME).stream().allMatch(name -> Vocabulary.isRowNumber(name.heading.key())))
                .toList();
        ToIntFunction<Table> evidence = table -> (int)
                table.columns.stream().filter(column -> column.field != UNUSED).count();
        int most = rivals.stream().mapToInt(evidence).max().orElse(0);
        rivals.stream()
                .filter(table -> !table.corrected
                        && evidence.applyAsInt(table) + 2 <= most
                        && table.columns.stream().noneMatch(column -> isCost(column.field)))
                .forEach(table -> table.role = Role.UNUSED);
    }

    private static boolean namesRepeat(Table table) {
        Column name = table.first(NAME);
        return name != null && name.distinctNames() < table.records.length;
    }

    /** A row for each fuel, with its range under "Min" and "Max": one row starts where the last one ended. */
    private static boolean rangesFollowOn(Table table) {
        Column name = table.first(NAME);
        Column min = table.first(MIN);
        Column max = table.first(MAX);
        return name != null
                && min != null
                && max != null
                && IntStream.range(1, table.records.length).anyMatch(k -> {
                    int line = table.records[k];
                    int before = table.records[k - 1];
                    return (name.cell(line).isBlank() || name.cell(line).equals(name.cell(before)))
                            && min.cell(line).equals(max.cell(before));
                });
    }
}
