package dispatchbook.sheet.read;

import static java.util.Objects.requireNonNullElse;

import dispatchbook.model.Figures;
import dispatchbook.model.Limits;
import dispatchbook.model.Problem;
import dispatchbook.model.Refusal;
import dispatchbook.model.RefusedException;
import dispatchbook.model.StudyRules;
import dispatchbook.sheet.Field;
import dispatchbook.sheet.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers each unit's rows from all the tables, by name. */
final class UnitJoin {
    private final Findings findings;
    private final List<UnitRow> units = new ArrayList<>();
    private final Map<String, UnitRow> byName = new HashMap<>();
    private @Nullable Table leading;

    UnitJoin(Findings findings) {
        this.findings = findings;
    }

    /** Tables with a maximum bring units; the others add to units that are known. */
    List<UnitRow> join(List<Table> tables) {
        List<Table> ofUnits =
                tables.stream().filter(table -> table.role == Role.UNITS).toList();
        List<Table> sources =
                ofUnits.stream().filter(table -> table.has(Field.MAX)).toList();
        boolean curvesBringUnits = sources.isEmpty()
                && tables.stream().anyMatch(table -> table.role == Role.FUELS || table.role == Role.POINTS);
        if (sources.isEmpty() && !curvesBringUnits) {
            sources = ofUnits.stream()
                    .filter(table -> table.has(Field.MIN, Field.OUTPUT, Field.BLOCK_SIZE) || ofUnits.size() == 1)
                    .limit(1)
                    .toList();
        }
        sources.forEach(this::addUnits);
        for (Table table : tables) {
            switch (table.role) {
                case FUELS -> addDetails(table, unit -> unit.fuels, curvesBringUnits);
                case POINTS -> addDetails(table, unit -> unit.points, curvesBringUnits);
                default -> {}
            }
        }
        for (Table table : tables) {
            if (table.role == Role.ZONES) {
                addDetails(table, unit -> unit.zones, false);
            } else if (table.role == Role.UNITS && !sources.contains(table) && !units.isEmpty()) {
                addColumns(table);
            }
        }
        return units;
    }

    private void addUnits(Table table) {
        int before = units.size();
        for (int line : table.records) {
            String name = table.has(Field.NAME) ? name(table, line) : "Unit " + (units.size() + 1);
            Spot spot = nameSpot(table, line);
            UnitRow known = name.isEmpty() ? null : byName.get(StudyRules.nameKey(name));
            if (known != null && known.lineIn(table) < 0) {
                merge(known, table, line);
                continue;
            }
            if (known != null) {
                reportTwin(name, spot, nameSpot(table, known.lineIn(table)));
            }
            create(name, spot).add(table, line);
        }
        if (leading != null && units.size() > before) {
            findings.warn(
                    table.spot(),
                    "The units in " + table.label() + " were added to those in " + leading.label() + ", as one fleet.");
        }
        leading = leading == null ? table : leading;
    }

    private UnitRow create(String name, Spot spot) {
        StudyRules.requireSize(units.size() + 1, 1);
        UnitRow unit = new UnitRow(name, spot);
        units.add(unit);
        byName.putIfAbsent(StudyRules.nameKey(name), unit);
        return unit;
    }

    private void addColumns(Table table) {
        if (!table.has(Field.NAME)) {
            addByPosition(table);
            return;
        }
        for (int line : table.records) {
            UnitRow unit = find(name(table, line), nameSpot(table, line));
            if (unit != null && unit.lineIn(table) >= 0) {
                reportTwin(unit.name, nameSpot(table, line), nameSpot(table, unit.lineIn(table)));
            } else if (unit != null) {
                merge(unit, table, line);
            }
        }
    }

    private void addByPosition(Table table) {
        Table first = leading;
        boolean alongside = first != null
                && first.lines.equals(table.lines)
                && table.records.length > 0
                && Arrays.stream(table.records).allMatch(line -> Arrays.binarySearch(first.records, line) >= 0);
        if (first != null && alongside) {
            units.stream()
                    .filter(unit -> unit.lineIn(first) >= 0)
                    .forEach(unit -> merge(unit, table, unit.lineIn(first)));
        } else if (table.records.length == units.size()) {
            IntStream.range(0, units.size()).forEach(i -> merge(units.get(i), table, table.records[i]));
            findings.warn(
                    table.spot(),
                    "The table " + table.label() + " names no units, so its rows were matched to the units in order.");
        } else {
            findings.fault(
                    table.spot(),
                    "The table " + table.label() + " names no units, and has " + table.records.length + " rows for "
                            + units.size() + " units. Add a column \"Unit\" with their names.");
        }
    }

    private void merge(UnitRow unit, Table table, int line) {
        for (Column column : table.columns) {
            Entry earlier =
                    column.field == Field.NAME || column.field == Field.UNUSED || column.field == Field.UNDECIDED
                            ? null
                            : unit.given(column.field, column.number);
            if (earlier != null
                    && column.entry(line).isGiven()
                    && !earlier.cell().shown().equals(column.cell(line).shown())) {
                findings.fault(
                        column.spot,
                        unit.subject(column.field) + " is "
                                + Words.quoted(column.cell(line).shown()) + " in "
                                + column.entry(line).spot().address() + ", but "
                                + Words.quoted(earlier.cell().shown()) + " in "
                                + earlier.spot().seenFrom(column.spot)
                                + ". Keep one of the two tables or columns, or give the units different names.");
            }
        }
        unit.add(table, line);
    }

    /** A blank name continues the unit above. */
    private void addDetails(Table table, Function<UnitRow, List<UnitRow>> list, boolean bringsUnits) {
        if (table.records.length > Limits.CORNERS_PER_STUDY) {
            throw new RefusedException(
                    Refusal.Kind.TOO_LARGE,
                    table.spot()
                            .locate(Problem.of(
                                    "The table passes the limit of " + Figures.count(Limits.CORNERS_PER_STUDY)
                                            + " curve points, fuels and zones. Simplify the curves.")));
        }
        String name = "";
        for (int line : table.records) {
            name = name(table, line).isEmpty() ? name : name(table, line);
            Spot spot = nameSpot(table, line);
            boolean isNew = (bringsUnits || (table.has(Field.MAX) && leading != null))
                    && !byName.containsKey(StudyRules.nameKey(name));
            UnitRow unit = isNew ? create(name, spot) : find(name, spot);
            if (unit != null) {
                list.apply(unit).add(new UnitRow(unit.name, spot).add(table, line));
            }
        }
    }

    private @Nullable UnitRow find(String name, Spot spot) {
        UnitRow unit = byName.get(StudyRules.nameKey(name));
        if (unit == null) {
            findings.fault(
                    spot,
                    name.isEmpty()
                            ? "This row names no unit. Enter the unit's name."
                            : "No unit is named " + Words.quoted(name) + ". Use one of the names in the table of units"
                                    + (units.isEmpty()
                                            ? "."
                                            : ": "
                                                    + Words.some(
                                                            units.stream()
                                                                    .limit(5)
                                                                    .map(known -> known.name)
                                                                    .toList(),
                                                            5)
                                                    + (units.size() > 5 ? " and so on." : ".")));
        }
        return unit;
    }

    private void reportTwin(String name, Spot spot, Spot first) {
        findings.fault(
                spot,
                "The name " + Words.quoted(name) + " stands in both " + first.address() + " and " + spot.address()
                        + ". Give each unit its own name, and one row.");
    }

    private static String name(Table table, int line) {
        return table.all(Field.NAME).stream()
                .map(column -> column.cell(line).shown())
                .collect(Collectors.joining(" "))
                .strip();
    }

    private static Spot nameSpot(Table table, int line) {
        return requireNonNullElse(table.first(Field.NAME), table.columns.get(0))
                .entry(line)
                .spot();
    }
}
