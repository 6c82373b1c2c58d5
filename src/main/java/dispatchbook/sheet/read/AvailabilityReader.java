package dispatchbook.sheet.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dispatchbook.model.Series;
import dispatchbook.model.StudyRules;
import dispatchbook.model.Unit;
import dispatchbook.sheet.Field;
import dispatchbook.sheet.grid.Cell;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what each unit can give in each period: a column or a row for each unit, or a column in the table of units. */
final class AvailabilityReader {
    private static final Pattern WITH_UNIT = Pattern.compile("(?s)(.*?) ?[(\\[]([^(\\[]*)[)\\]]");

    private final List<Unit> units;
    private final Numbers numbers;
    private final Findings findings;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final Map<Integer, Series> available = new HashMap<>();

    AvailabilityReader(List<Unit> units, Numbers numbers, Findings findings) {
        this.units = units;
        this.numbers = numbers;
        this.findings = findings;
        IntStream.range(0, units.size())
                .forEach(i ->
                        indexByName.putIfAbsent(StudyRules.nameKey(units.get(i).name()), i));
    }

    /** Whether a table of periods has nothing but units' names over its other columns. */
    boolean isHeadedByUnits(Table table) {
        List<Column> rest = table.columns.stream()
                .filter(column -> column.field != Field.PERIOD && column.field != Field.DAY)
                .toList();
        return !rest.isEmpty()
                && !table.has(Field.DEMAND)
                && !table.isAbout("demand|load|dispatch|result|schedule|output|solution")
                && rest.stream()
                        .allMatch(column -> unitOf(column.header) != null && Numeral.parse(column.header) == null)
                && rest.size() < units.size();
    }

    /** Rows are matched in order, so their times must be the demand's, or simply count from 1. */
    private void checkTimes(Table table, IntFunction<Cell> demandTimes) {
        Column times = table.columns.get(0);
        if (times.field != Field.PERIOD
                || table.all(Field.PERIOD).size() > 1
                || IntStream.range(0, table.records.length)
                        .allMatch(t -> Numeral.valueOf(times.cell(table.records[t])) == t + 1)) {
            return;
        }
        IntStream.range(0, table.records.length)
                .filter(t -> TimeStamps.disagree(times.cell(table.records[t]), demandTimes.apply(t)))
                .limit(1)
                .forEach(t -> findings.fault(
                        times.entry(table.records[t]).spot(),
                        "This row is for " + times.cell(table.records[t]).shown() + ", but the demand's period "
                                + (t + 1) + " is " + demandTimes.apply(t).shown()
                                + ". Give both tables the same periods, in the same order."));
    }

    void read(Table table, IntFunction<Cell> demandTimes) {
        Column names = table.first(Field.NAME);
        Column values = table.first(Field.AVAILABLE);
        if (names != null && values != null && table.has(Field.PERIOD, Field.DAY) && unitOf(names.header) == null) {
            Arrays.stream(table.records)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            line -> names.cell(line).shown(), LinkedHashMap::new, Collectors.toList()))
                    .forEach((name, lines) -> add(
                            name,
                            names.entry(lines.get(0)).spot(),
                            lines.size(),
                            t -> values.entry(lines.get(t)),
                            table));
        } else if (names != null
                && names.equals(table.columns.get(0))
                && !Vocabulary.isRowNumber(names.heading.key())) {
            List<Column> periods = table.columns.subList(1, table.columns.size());
            periods.forEach(column -> prepare(column, "", table));
            for (int line : table.records) {
                add(
                        names.cell(line).shown(),
                        names.entry(line).spot(),
                        periods.size(),
                        t -> periods.get(t).entry(line),
                        table);
            }
        } else {
            for (Column column : table.columns) {
                boolean time = column.field == Field.PERIOD || column.field == Field.DAY || column.field == Field.NAME;
                if ((time && (column.equals(table.columns.get(0)) || unitOf(column.header) == null))
                        || (column.corrected && column.field == Field.UNUSED)) {
                    column.settle(Field.PERIOD);
                    continue;
                }
                prepare(column, column.header, table);
                add(column.header, column.spot, table.records.length, t -> column.entry(table.records[t]), table);
            }
            checkTimes(table, demandTimes);
        }
    }

    private void prepare(Column column, String header, Table table) {
        Matcher stated = WITH_UNIT.matcher(header);
        Measure measure = stated.matches() && indexByName.containsKey(StudyRules.nameKey(stated.group(1)))
                ? Measure.parse(stated.group(2))
                : null;
        column.field = Field.AVAILABLE;
        column.measure = measure != null
                ? measure
                : table.isAbout("%|percent")
                        ? Measure.parse("%")
                        : table.isAbout("\\bp\\.?u\\b|_pu")
                                ? Measure.parse("pu")
                                : table.isAbout("\\bmw\\b") ? Measure.parse("MW") : null;
    }

    private @Nullable Integer unitOf(String header) {
        Matcher stated = WITH_UNIT.matcher(header);
        Integer bare = stated.matches() && Measure.parse(stated.group(2)) != null
                ? indexByName.get(StudyRules.nameKey(stated.group(1)))
                : null;
        return bare != null ? bare : indexByName.get(StudyRules.nameKey(header));
    }

    private void add(String name, Spot spot, int periods, IntFunction<Entry> entries, Table table) {
        if (IntStream.range(0, periods).noneMatch(t -> entries.apply(t).isGiven())) {
            return;
        }
        Integer index = unitOf(name);
        if (index == null || available.containsKey(index)) {
            findings.fault(
                    spot,
                    index == null
                            ? "No unit is named " + Words.quoted(name) + ". In " + table.label()
                                    + ", use the names in the table of units."
                            : "The availability of " + name + " is given twice. Keep one of them.");
            return;
        }
        put(index, spot, periods, entries);
    }

    /** A column "Available" in the table of units holds for every period. */
    void readConstant(int index, Entry entry, int periods) {
        if (!available.containsKey(index)) {
            put(index, entry.spot(), 1, t -> entry);
            double value = requireNonNull(available.remove(index)).get(0);
            if (value != units.get(index).max()) {
                available.put(
                        index,
                        Series.of(DoubleStream.generate(() -> value)
                                .limit(periods)
                                .toArray()));
            }
        }
    }

    private void put(int index, Spot spot, int periods, IntFunction<Entry> entries) {
        Unit unit = units.get(index);
        String subject = "The availability of " + unit.name();
        double[] values = new double[periods];
        boolean shares = unit.max() >= 2;
        for (int t = 0; t < periods; t++) {
            Entry entry = entries.apply(t);
            values[t] = requireNonNullElse(numbers.optional(entry, subject, unit.max()), Double.POSITIVE_INFINITY);
            shares = shares
                    && entry.column().measure == null
                    && (values[t] <= 1 || !entry.isGiven())
                    && !entry.cell().shown().endsWith("%");
        }
        double factor = shares ? unit.max() : 1;
        if (shares && Arrays.stream(values).anyMatch(value -> value > 0 && value <= 1)) {
            findings.warn(
                    spot,
                    subject
                            + " is never above 1, so it was read as a share of its maximum. If it is in MW, add (MW) to the header.");
        }
        Arrays.setAll(values, t -> values[t] == Double.POSITIVE_INFINITY ? unit.max() : values[t] * factor);
        available.put(index, Series.of(values));
        findings.origins.put("units[" + index + "].available", spot);
        findings.origins.putList(
                "units[" + index + "].available",
                t -> entries.apply(Math.min(t, periods - 1)).spot());
    }

    List<Unit> units() {
        return IntStream.range(0, units.size())
                .mapToObj(i -> {
                    Unit unit = units.get(i);
                    return new Unit(
                            unit.name(),
                            unit.min(),
                            unit.max(),
                            unit.curve(),
                            unit.fuelPrice(),
                            unit.variableCost(),
                            unit.status(),
                            unit.zones(),
                            unit.initial(),
                            unit.rampUp(),
                            unit.rampDown(),
                            available.get(i));
                })
                .toList();
    }
}
