package dispatchbook.sheet.read;

import static dispatchbook.sheet.Field.*;

import dispatchbook.sheet.Field;
import dispatchbook.sheet.Role;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Settles the columns of a table about units, where a header means different things beside different neighbours. */
final class UnitColumns {
    private static final Set<Field> OF_DEMAND = EnumSet.of(PERIOD, DAY, DURATION, DEMAND, REGION_DEMAND, REGION);

    private final Table table;
    private final Findings findings;

    UnitColumns(Table table, Findings findings) {
        this.table = table;
        this.findings = findings;
    }

    void settle(double typicalCapacity, boolean fuelPricesAreKnown) {
        chooseName();
        table.columns.forEach(this::settleByValues);
        new Coefficients(table, typicalCapacity, findings).settle();
        table.all(UNDECIDED).stream()
                .filter(column -> column.heading.letter().isEmpty() || column.isEmpty())
                .forEach(this::settleCostWord);
        if (table.role == Role.FUELS && !table.has(FROM)) {
            table.all(MIN).forEach(column -> column.settle(FROM));
            table.all(MAX).forEach(column -> column.settle(TO));
        }
        if (!fuelPricesAreKnown && !table.has(FUEL_PRICE) && table.has(LINEAR, EQUATION)) {
            Stream.of(HEAT_RATE, INCREMENTAL_HEAT_RATE, EFFICIENCY)
                    .flatMap(field -> table.all(field).stream())
                    .forEach(column -> column.settle(UNUSED));
        }
        table.columns.stream().filter(column -> !isUseful(column)).forEach(column -> column.settle(UNUSED));
        StatedUnits.apply(table, findings);
        queryBlankTicks();
        numberRepeatedColumns();
        reportTwins();
    }

    /** Of "No.", "Plant" and "Unit ID", the name is the first that is words and never repeats. */
    private void chooseName() {
        List<Column> candidates = table.all(NAME);
        if (table.role == Role.FUEL_PRICES) {
            return;
        }
        if (candidates.isEmpty()) {
            table.columns.stream()
                    .limit(2)
                    .filter(column -> (column.field == UNUSED || column.field == FUEL || column.field == REGION)
                            && !column.corrected
                            && isWords(column)
                            && isUnique(column))
                    .findFirst()
                    .ifPresent(column -> column.guess(NAME));
            return;
        }
        Column best = candidates.stream()
                .max(Comparator.comparingInt(column -> (column.corrected ? 8 : 0)
                        + (isUnique(column) && table.role == Role.UNITS ? 4 : 0)
                        + (isWords(column) ? 2 : 0)
                        + (Vocabulary.isRowNumber(column.heading.key()) ? 0 : 1)))
                .orElseThrow();
        // Where no column is unique, "Plant" and "Unit" make a name together.
        boolean together = table.role == Role.UNITS
                && !isUnique(best)
                && !best.corrected
                && candidates.stream()
                                .map(column -> column.heading.key())
                                .distinct()
                                .count()
                        == candidates.size();
        candidates.stream()
                .filter(column -> !column.equals(best) && !together)
                .forEach(column -> column.settle(UNUSED));
    }

    private static boolean isWords(Column column) {
        return column.cells().anyMatch(cell -> !Lines.isNumeric(cell));
    }

    private boolean isUnique(Column column) {
        return column.distinctNames() == table.records.length;
    }

    private void settleByValues(Column column) {
        boolean costs = column.field == UNDECIDED
                || column.field == TOTAL_COST
                || column.field == UNUSED
                || column.field == LINEAR;
        if (costs && column.cells().anyMatch(Equation::looksLikeOne)) {
            column.settle(EQUATION);
        } else if (column.field == REGION
                && column.cells()
                        .anyMatch(cell ->
                                cell.isText() && !Lines.isNumeric(cell) && ZoneText.parse(cell.text()) != null)) {
            column.settle(ZONES);
        } else if (column.field == AVAILABLE
                && column.measure == null
                && column.cells().allMatch(Statuses::isOne)) {
            column.settle(STATUS);
        } else if (column.field == BLOCK_SIZE
                && column.heading.key().equals("size")
                && table.role == Role.UNITS
                && !table.has(MAX)) {
            column.settle(MAX);
        } else if (column.field == STATUS
                && column.heading.key().equals("state")
                && !column.cells().allMatch(Statuses::isOne)) {
            column.settle(UNUSED);
        } else if (column.field == PERIOD && column.heading.key().equals("hr")) {
            column.guess(HEAT_RATE);
        } else if (column.field == MAX
                && column.measure != null
                && column.measure.perUnit
                && table.all(MAX).size() > 1) {
            column.settle(AVAILABLE);
        } else if (column.field == FUEL_PRICE
                && column.measure != null
                && column.measure.termPower() == 1
                && !table.has(HEAT_RATE, EFFICIENCY)
                && table.role != Role.FUEL_PRICES) {
            column.settle(LINEAR);
        }
    }

    /** "Cost" or "Price" alone. */
    private void settleCostWord(Column column) {
        Measure measure = column.measure;
        int power = measure == null ? -1 : measure.termPower();
        boolean heat = table.has(HEAT_RATE, INCREMENTAL_HEAT_RATE, EFFICIENCY)
                || table.columns.stream().anyMatch(other -> other.measure != null && other.measure.heat == 1);
        boolean fuel = column.heading.key().startsWith("fuel");
        if (column.isEmpty()) {
            column.settle(UNUSED);
        } else if (table.role == Role.FUEL_PRICES
                || (measure != null && measure.heat == -1)
                || (fuel && heat && (power < 0 || (table.has(EFFICIENCY) && power == 1)))) {
            column.settle(FUEL_PRICE);
        } else if (table.role == Role.POINTS) {
            column.settle(
                    power == 1 || (power < 0 && !column.heading.key().contains("cost")) ? BLOCK_PRICE : TOTAL_COST);
        } else if (power == 1 || power == 2) {
            column.settle(Field.TERMS.get(power));
        } else if (power < 0 && !table.has(LINEAR, EQUATION, TOTAL_COST, BLOCK_PRICE, HEAT_RATE)) {
            column.guess(LINEAR);
            findings.warn(
                    column.spot,
                    "The column " + column.label() + " states no full unit, and was read as a price per MWh.");
        } else if (fuel && power < 0) {
            findings.fault(
                    column.spot,
                    "The column " + column.label()
                            + " could be a price that multiplies the curve, or a result. Head it \""
                            + FUEL_PRICE.label() + "\", or remove it.");
        } else {
            column.settle(UNUSED);
        }
    }

    private boolean isUseful(Column column) {
        Field field = column.field;
        if (OF_DEMAND.contains(field)
                || (field == BASE
                        && table.records.length > 1
                        && column.plainNumbers().distinct().count() > 1)) {
            return false;
        }
        boolean step = field == OUTPUT || field == TOTAL_COST || field == BLOCK_SIZE;
        return table.role != Role.UNITS
                || !(field == FROM
                        || field == TO
                        || (step && column.number < 0 && table.all(field).size() == 1));
    }

    /** Under "Status" a blank is on. In a column of ticks it more likely means no. */
    private void queryBlankTicks() {
        for (Column column : table.all(STATUS)) {
            boolean ticks = !column.header.equals(STATUS.label())
                    && !column.isEmpty()
                    && column.cells().allMatch(cell -> Boolean.TRUE.equals(Statuses.yesOrNo(cell)));
            Arrays.stream(table.records)
                    .mapToObj(column::entry)
                    .filter(entry -> ticks && !entry.isGiven() && table.role == Role.UNITS)
                    .forEach(entry -> findings.fault(
                            entry.spot(),
                            "This cell is blank where the others say yes, which could mean either. Enter yes or no."));
        }
    }

    /** Repeated headers such as "MW, Price, MW, Price" count from left to right. */
    private void numberRepeatedColumns() {
        for (Field field : List.of(OUTPUT, TOTAL_COST, BLOCK_SIZE, BLOCK_PRICE, ZONES, ZONE_FROM, ZONE_TO)) {
            List<Column> same = table.all(field);
            if (same.size() > 1 && table.role == Role.UNITS && same.stream().anyMatch(column -> column.number < 0)) {
                IntStream.range(0, same.size()).forEach(k -> same.get(k).number = k + 1);
            }
        }
    }

    private void reportTwins() {
        Map<List<Object>, Column> first = new HashMap<>();
        for (Column column : table.columns) {
            boolean counts =
                    column.field != UNUSED && column.field != UNDECIDED && (column.field != NAME || column.corrected);
            Column twin = counts ? first.putIfAbsent(List.of(column.field, column.number), column) : null;

            if (twin != null) {
                findings.fault(
                        column.spot,
                        "The columns " + twin.label() + " and " + column.label() + " both give the "
                                + column.field.words() + ". Remove or rename one of them.");
            }
        }
    }
}
