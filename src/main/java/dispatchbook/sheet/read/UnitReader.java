package dispatchbook.sheet.read;

import static dispatchbook.sheet.Field.*;
import static java.util.Objects.requireNonNullElse;

import dispatchbook.model.Curve;
import dispatchbook.model.Figures;
import dispatchbook.model.Segment;
import dispatchbook.model.Unit;
import dispatchbook.model.Zone;
import dispatchbook.sheet.Field;
import dispatchbook.sheet.grid.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns one unit's rows into a unit. */
final class UnitReader {
    private static final double LARGER_THAN_ANY_PLANT_MW = 25_000;

    private final UnitRow row;
    private final String path;
    private final Numbers numbers;
    private final Findings findings;
    private final FuelPrices prices;

    UnitReader(UnitRow row, int index, Numbers numbers, FuelPrices prices, Findings findings) {
        this.row = row;
        this.path = "units[" + index + "]";
        this.numbers = numbers;
        this.prices = prices;
        this.findings = findings;
    }

    /** A table of fuels or points may hold the unit's other columns too, on its first row. */
    private @Nullable Entry entry(Field field) {
        Entry own = row.entry(field);
        List<UnitRow> details = row.fuels.isEmpty() ? row.points : row.fuels;
        return own != null || details.isEmpty() ? own : details.get(0).entry(field);
    }

    Unit read() {
        findings.origins.put(path, row.spot);
        Entry maxEntry = note("max", entry(MAX));
        Entry minEntry = note("min", entry(MIN));
        Double max = maxEntry == null ? null : numbers.required(maxEntry, row.subject(MAX));
        // Per unit means on the base where the maximum is per unit too, and otherwise a share of the maximum.
        Measure maxMeasure = maxEntry == null ? null : maxEntry.column().measure;
        double whole = max == null || (maxMeasure != null && maxMeasure.perUnit) ? Double.NaN : max;
        Double min = minEntry == null ? null : numbers.required(minEntry, row.subject(MIN), whole);
        CurveReader.Priced priced = new CurveReader(row, path, numbers, prices, findings).read(min, max);
        List<Segment> covered = priced.curve() instanceof Curve.Formula
                ? List.of()
                : priced.curve().asSegments(0, 0);
        if (max == null && covered.isEmpty()) {
            findings.fault(
                    new Spot(row.spot.grid(), firstHeaderRow(), row.spot.column()),
                    "No column gives the units' maximum. Head one \"" + MAX.label() + "\".");
        }
        if (min == null && covered.isEmpty() && maxEntry != null) {
            findings.warnOnce(
                    List.of(maxEntry.column(), MIN),
                    maxEntry.column().spot,
                    "No column gives a minimum, so each unit may go down to 0 MW.");
        }
        if (maxEntry != null && max != null && max > LARGER_THAN_ANY_PLANT_MW) {
            findings.warnOnce(
                    List.of(maxEntry.column(), MAX),
                    maxEntry.spot(),
                    row.subject(MAX) + " is " + Figures.megawatts(max)
                            + ", more than any power station. If the column is in kW, say so in its header.");
        }
        checkCount();
        Entry variable = note("variableCost", entry(VARIABLE_COST));
        findings.origins.put(path + ".status", row.spotOf(row.entry(STATUS) != null ? STATUS : MAY_STOP));
        return new Unit(
                row.name,
                min != null ? min : covered.isEmpty() ? 0 : covered.get(0).from(),
                max != null
                        ? max
                        : covered.isEmpty()
                                ? Double.NaN
                                : covered.get(covered.size() - 1).to(),
                priced.curve(),
                priced.fuelPrice(),
                requireNonNullElse(numbers.optional(variable, row.subject(VARIABLE_COST)), 0.0),
                Statuses.of(
                        row.entry(STATUS) == null && entry(STATUS) != null
                                ? (row.fuels.isEmpty() ? row.points : row.fuels).get(0)
                                : row,
                        findings),
                zones(whole),
                numbers.optional(note("initial", entry(INITIAL)), row.subject(INITIAL), whole),
                ramp("rampUp", RAMP_UP, whole),
                ramp("rampDown", RAMP_DOWN, whole),
                null);
    }

    private int firstHeaderRow() {
        return Stream.of(NAME, MIN, LINEAR)
                .map(row::entry)
                .filter(Objects::nonNull)
                .mapToInt(entry -> entry.column().spot.row())
                .findFirst()
                .orElse(0);
    }

    private void checkCount() {
        Entry count = row.given(COUNT);
        if (count != null && numbers.required(count, row.subject(COUNT)) != 1) {
            findings.fault(
                    count.spot(),
                    "This row stands for " + count.cell().shown()
                            + " units, and its limits and costs could be for one or for all. Give each unit a row, or remove the column to treat the row as one unit.");
        }
    }

    private @Nullable Double ramp(String name, Field direction, double whole) {
        Entry own = entry(direction);
        Entry entry = note(name, own != null && own.isGiven() ? own : entry(RAMP));
        return numbers.limit(entry, row.subject(direction), whole);
    }

    private List<Zone> zones(double whole) {
        List<Zone> zones = new ArrayList<>();
        BiConsumer<Zone, Spot> add = (zone, spot) -> {
            findings.origins.put(path + ".zones[" + zones.size() + "]", spot);
            zones.add(zone);
        };
        Entry inDetails = row.entry(ZONES) == null ? entry(ZONES) : null;
        for (Entry entry : inDetails == null ? row.all(ZONES) : List.of(inDetails)) {
            zonesIn(entry, whole).forEach(zone -> add.accept(zone, entry.spot()));
        }
        for (UnitRow source : Stream.concat(Stream.of(row), row.zones.stream()).toList()) {
            List<Entry> starts = source.all(source.equals(row) || source.entry(FROM) == null ? ZONE_FROM : FROM);
            List<Entry> ends = source.all(source.equals(row) || source.entry(TO) == null ? ZONE_TO : TO);
            if (starts.size() != ends.size()) {
                findings.fault(
                        (starts.isEmpty() ? ends : starts).get(0).column().spot,
                        "A prohibited zone needs two columns: \"" + ZONE_FROM.label() + "\" and \"" + ZONE_TO.label()
                                + "\". Add the missing one.");
            }
            for (int k = 0; k < Math.min(starts.size(), ends.size()); k++) {
                if (starts.get(k).isGiven() || ends.get(k).isGiven()) {
                    add.accept(
                            new Zone(
                                    numbers.required(starts.get(k), row.subject(FROM), whole),
                                    numbers.required(ends.get(k), row.subject(TO), whole)),
                            starts.get(k).spot());
                }
            }
        }
        return zones;
    }

    private List<Zone> zonesIn(Entry entry, double whole) {
        Cell cell = entry.cell();
        if (!entry.isGiven() || cell.number() == 0 || cell.text().matches("(?i)no|\\[ *]")) {
            return List.of();
        }
        List<Zone> zones = cell.isText() ? ZoneText.parse(cell.text()) : null;
        if (zones == null) {
            boolean date = cell.kind() == Cell.Kind.DATE
                    || cell.text()
                            .matches(
                                    "(?i)\\d{1,2}[-. ]+[a-z]{3,4}\\.?|[a-z]{3}-\\d\\d|\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}( .*)?");
            findings.fault(
                    entry.spot(),
                    "The prohibited zones of " + row.name
                            + (date
                                    ? " have been turned into a date, " + cell.shown()
                                            + ", as Excel does with text such as 10-20."
                                    : " are " + Words.quoted(cell.shown())
                                            + ", which cannot be read as pairs of outputs.")
                            + " Write them as 10 to 20; 35 to 40.");
            return List.of();
        }
        Measure measure = entry.column().measure;
        double factor = measure == null
                ? 1
                : measure.scale
                        * (measure.percent || measure.perUnit ? (Double.isNaN(whole) ? numbers.base : whole) : 1);
        return zones.stream()
                .map(zone -> new Zone(Numbers.scale(zone.from(), factor), Numbers.scale(zone.to(), factor)))
                .toList();
    }

    private @Nullable Entry note(String name, @Nullable Entry entry) {
        findings.origins.put(path + "." + name, entry == null ? null : entry.spot());
        return entry;
    }
}
