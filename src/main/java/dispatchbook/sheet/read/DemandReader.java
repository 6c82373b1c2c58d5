package dispatchbook.sheet.read;

import static dispatchbook.sheet.Field.*;

import dispatchbook.model.Figures;
import dispatchbook.model.Series;
import dispatchbook.model.StudyRules;
import dispatchbook.sheet.Role;
import dispatchbook.sheet.grid.Cell;
import dispatchbook.sheet.grid.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the table that gives the demand, and reads its periods. */
final class DemandReader {
    private static final Pattern SENTENCE = Pattern.compile(
            "(?i)(?:total |system |power )?(?:demand|load|p_?d)(?: ?\\(mw\\))? ?(?:[=:]|is|of) ?(.{1,30})");

    private final Numbers numbers;
    private final Findings findings;

    /** One table, or the parts of a long one that is printed in several. */
    private final List<Table> parts = new ArrayList<>();

    /** The cells that add up to each period's demand. */
    private final List<List<Entry>> periods = new ArrayList<>();

    /** Set by time stamps; null without them. */
    @Nullable
    Double periodHours;

    DemandReader(Numbers numbers, Findings findings) {
        this.numbers = numbers;
        this.findings = findings;
    }

    /** Of several candidates, a table with a column named as the demand beats one that only stands under such a title. */
    void choose(List<Table> tables) {
        List<Table> candidates = tables.stream()
                .filter(candidate -> candidate.role == Role.DEMAND)
                .toList();
        int best = candidates.stream().mapToInt(DemandReader::rank).max().orElse(0);
        for (Table candidate : candidates) {
            if (rank(candidate) < best || best == 0) {
                candidate.role = Role.UNUSED;
            } else if (parts.isEmpty() || continues(parts.get(parts.size() - 1), candidate)) {
                new DemandColumns(candidate, findings).choose();
                parts.add(candidate);
                addPeriods(candidate, tables);
            } else {
                findings.fault(
                        candidate.spot(),
                        "Both " + parts.get(0).label() + " and " + candidate.label()
                                + " give a demand. Keep one of them, or put regions that add up side by side in one table.");
            }
        }
    }

    private static int rank(Table table) {
        if (table.corrected
                || table.columns.stream()
                        .anyMatch(column ->
                                column.corrected && (column.field == DEMAND || column.field == REGION_DEMAND))) {
            return 5;
        }
        List<Column> unnamed = DemandColumns.unnamed(table);
        if (table.records.length == 0 || (!table.has(DEMAND) && unnamed.isEmpty())) {
            return 0;
        }
        if (table.lines.grid().origin() == Grid.Origin.CASE) {
            return 1;
        }

        boolean named = table.isAbout("demand|load") || unnamed.stream().anyMatch(DemandColumns::mentionsDemand);
        return table.has(DEMAND) ? 4 : named ? 3 : 2;
    }

    private static boolean continues(Table earlier, Table later) {
        Column before = earlier.first(PERIOD);
        Column after = later.first(PERIOD);
        return before != null
                && after != null
                && earlier.records.length > 0
                && later.records.length > 0
                && before.header.equals(after.header)
                && Numeral.valueOf(after.cell(later.records[0]))
                        == Numeral.valueOf(before.cell(earlier.records[earlier.records.length - 1])) + 1;
    }

    private void addPeriods(Table table, List<Table> tables) {
        List<Column> columns = table.columns.stream()
                .filter(column -> column.field == DEMAND || column.field == REGION_DEMAND)
                .toList();
        StudyRules.requireSize(1, table.has(REGION) ? 1 : table.records.length);
        if (table.all(DEMAND).size() >= 24 && columns.get(0).guessed) {
            Arrays.stream(table.records)
                    .forEach(line -> columns.forEach(column -> periods.add(List.of(column.entry(line)))));
            periodHours = 24.0 / columns.size();
            return;
        }
        List<List<Integer>> rows = linesByPeriod(table);
        boolean onEveryUnit = rows.size() > 1
                && !table.has(PERIOD, DAY)
                && columns.size() == 1
                && tables.stream()
                        .anyMatch(other -> other.role == Role.UNITS
                                && other.lines.equals(table.lines)
                                && Arrays.equals(other.records, table.records));
        if (onEveryUnit) {
            rows = columns.get(0).cells().distinct().count() == 1 ? rows.subList(0, 1) : rows;
            findings.warn(
                    table.spot(),
                    "The column " + columns.get(0).label() + " has a value beside each unit, and was read as "
                            + (rows.size() == 1 ? "one period." : rows.size() + " periods."));
        }
        rows.forEach(lines -> periods.add(lines.stream()
                .flatMap(line -> columns.stream().map(column -> column.entry(line)))
                .toList()));
        if (parts.size() == 1) {
            periodHours = new TimeStamps(
                            table, rows.stream().mapToInt(lines -> lines.get(0)).toArray(), findings)
                    .periodHours();
        }
    }

    /** One line for each period, or one for each region. */
    private List<List<Integer>> linesByPeriod(Table table) {
        Column region = table.first(REGION);
        if (region == null || region.cells().distinct().count() < 2) {
            return Arrays.stream(table.records).mapToObj(List::of).toList();
        }
        List<Column> times = table.columns.stream()
                .filter(column -> column.field == PERIOD || column.field == DAY)
                .toList();
        Map<List<Cell>, List<Integer>> byTime = new LinkedHashMap<>();
        Set<List<Object>> seen = new HashSet<>();
        for (int line : table.records) {
            List<Cell> time = times.stream().map(column -> column.cell(line)).toList();
            byTime.computeIfAbsent(time, unused -> new ArrayList<>()).add(line);
            if (!seen.add(List.of(time, region.cell(line)))) {
                findings.fault(
                        region.entry(line).spot(),
                        "This region has a second demand for the same period. Remove one, or give each period its own number or time.");
            }
        }
        findings.warn(
                region.spot,
                times.isEmpty()
                        ? "The rows were added up over " + region.label() + ", as one period."
                        : "The rows of each period were added up over " + region.label() + ".");
        return List.copyOf(byTime.values());
    }

    @Nullable
    Table table() {
        return parts.isEmpty() ? null : parts.get(0);
    }

    int periods() {
        return periods.size();
    }

    /** The number or the time that the demand's table gives this period; blank if it gives none. */
    Cell label(int period) {
        Column times = parts.size() == 1 && parts.get(0).all(PERIOD).size() == 1
                ? parts.get(0).first(PERIOD)
                : null;
        return (times == null || period >= periods.size() || periods.get(period).isEmpty())
                ? Cell.BLANK
                : times.cell(periods.get(period).get(0).line());
    }

    Series read(double hours) {
        findings.origins.putList(
                "demand",
                period -> periods.get(period).stream()
                        .map(Entry::spot)
                        .findFirst()
                        .orElse(null));
        return Series.of(IntStream.range(0, periods.size())
                .mapToDouble(t -> periods.get(t).stream()
                        .mapToDouble(entry -> {
                            Measure measure = entry.column().measure;
                            return numbers.required(entry, "The demand of period " + (t + 1))
                                    / ((measure != null && measure.time == 1) ? hours : 1);
                        })
                        .reduce(0, Double::sum))
                .toArray());
    }

    /** A demand in one cell with its label, as in "Demand = 850 MW". Empty unless there is exactly one. */
    Series fromSentence(List<Grid> grids) {
        Map<Double, Spot> found = new LinkedHashMap<>();
        for (Grid grid : grids) {
            for (int row = grid.rowAfter(-1); row >= 0; row = grid.rowAfter(row)) {
                for (int column : grid.columns(row, 0, 50)) {
                    double demand = stated(grid.get(row, column).text());
                    if (!Double.isNaN(demand)) {
                        found.put(demand, new Spot(grid, row, column));
                    }
                }
            }
        }
        if (found.size() != 1) {
            return Series.of();
        }
        found.forEach((demand, spot) -> {
            findings.origins.put("demand", spot);
            findings.warn(spot, "The demand was read from this text, as " + Figures.megawatts(demand) + ".");
        });
        return Series.of(found.keySet().iterator().next());
    }

    private double stated(String text) {
        Matcher sentence = SENTENCE.matcher(text);
        Numeral numeral = sentence.matches() ? Numeral.parse(sentence.group(1)) : null;
        Measure measure = numeral == null ? null : numeral.measure();
        if (numeral == null || (measure != null && (!measure.suits(MAX) || measure.percent || measure.perUnit))) {
            return Double.NaN;
        }
        double scale = measure == null ? 1 : measure.scale;
        return scale
                * ((numeral.isAmbiguous() && numeral.value() * scale < numbers.fleetCapacity / 100)
                        ? numeral.withComma()
                        : numeral.value());
    }
}
