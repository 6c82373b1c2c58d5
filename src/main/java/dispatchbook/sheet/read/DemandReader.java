package dispatchbook.sheet.read;

import static dispatchbook.sheet.Field.*;
import static java.util.Objects.requireNonNull;

import dispatchbook.model.Figures;
import dispatchbook.model.Series;
import dispatchbook.sheet.Field;
import dispatchbook.sheet.Role;
import dispatchbook.sheet.grid.Cell;
import dispatchbook.sheet.grid.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the table and the columns that give the demand, and reads them. */
final class DemandReader {
    /** Columns that are alternatives to one another, which must never be added up. */
    private static final Pattern ALTERNATIVE = Pattern.compile(
            "\\b(low|high|base|mid|medium|p\\d\\d|actual|forecast|scenario|case|min|max|peak|winter|summer|spring|autumn|fall|weekday|weekend|(mon|tues|wednes|thurs|fri|satur|sun)day|day ?\\d+|(19|20)\\d\\d|old|new|gross|net|ahead)\\b");

    private static final Pattern NOT_DEMAND = Pattern.compile(
            "price|cost|temp|wind|solar|\\bpv\\b|reserve|loss|share|percent|factor|weight|comment|note|bus|index");
    private static final Pattern SENTENCE = Pattern.compile(
            "(?i)(?:total |system |power )?(?:demand|load|p_?d)(?: ?\\(mw\\))? ?(?:[=:]|is|of) ?(.{1,30})");

    private final Numbers numbers;
    private final Findings findings;

    /** Set by time stamps; null without them. */
    @Nullable
    Double periodHours;

    private @Nullable Table table;
    private int[][] periods = {};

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
            } else if (table == null) {
                table = candidate;
            } else {
                findings.fault(
                        candidate.spot(),
                        "Both " + table.label() + " and " + candidate.label()
                                + " give a demand. Keep one of them, or put regions that add up side by side in one table.");
            }
        }
        Table chosen = table;
        if (chosen != null) {
            chooseColumns(chosen);
            periods = group(chosen);
            periodHours = new TimeStamps(
                            chosen,
                            Arrays.stream(periods).mapToInt(rows -> rows[0]).toArray(),
                            findings)
                    .periodHours();
        }
    }

    private static int rank(Table table) {
        if (table.corrected
                || table.columns.stream()
                        .anyMatch(column ->
                                column.corrected && (column.field == DEMAND || column.field == REGION_DEMAND))) {
            return 5;
        }
        if (table.records.length == 0
                || (!table.has(DEMAND) && valueColumns(table).isEmpty())) {
            return 0;
        }
        if (table.lines.grid().origin() == Grid.Origin.CASE) {
            return 1;
        }
        boolean named = table.isAbout("demand|load")
                || valueColumns(table).stream()
                        .anyMatch(column -> Words.plain(column.header).matches(".*(demand|load).*"));
        return table.has(DEMAND) ? 4 : named ? 3 : 2;
    }

    private static List<Column> valueColumns(Table table) {
        return table.columns.stream()
                .filter(column -> !column.corrected
                        && (column.field == UNUSED
                                || column.field == OUTPUT
                                || column.field == REGION_DEMAND
                                || !column.heading.letter().isEmpty())
                        && (column.measure == null || column.measure.suits(DEMAND))
                        && !NOT_DEMAND
                                .matcher(Words.plain(column.header)
                                        .replace('_', ' ')
                                        .replaceAll("bus ?\\d", ""))
                                .find()
                        && !column.header.isEmpty()
                        && column.cells().limit(3).anyMatch(Lines::isNumeric))
                .toList();
    }

    private void chooseColumns(Table table) {
        List<Column> named = table.all(DEMAND);
        List<Column> others = valueColumns(table);
        Column total = Stream.concat(named.stream(), others.stream())
                .filter(column -> column.corrected || Words.key(column.header).matches("(total|sum|system).*"))
                .findFirst()
                .orElse(null);
        if (table.has(REGION_DEMAND)) {
            named.forEach(column -> column.settle(UNUSED));
        } else if (total != null
                && named.stream().filter(column -> column.corrected).count() < 2) {
            named.forEach(column -> column.settle(UNUSED));
            total.settle(DEMAND);
        } else if (named.size() > 1
                && named.stream().allMatch(column -> !column.heading.remark().isEmpty())) {
            addUp(named);
        } else if (named.size() > 1) {
            findings.fault(
                    named.get(1).spot,
                    "The columns " + named.get(0).label() + " and "
                            + named.get(1).label() + " both give the demand. Remove or rename one of them.");
        } else if (named.isEmpty() && others.size() == 1) {
            others.get(0).guess(DEMAND);
            findings.warn(others.get(0).spot, "The column " + others.get(0).label() + " was read as the demand.");
        } else if (named.isEmpty()) {
            List<Column> loads = others.stream()
                    .filter(column -> Words.plain(column.header).matches(".*(demand|load).*"))
                    .toList();
            addUp(loads.isEmpty() ? others : loads);
        }
        Set<Field> useful = EnumSet.of(PERIOD, DAY, DURATION, DEMAND, REGION_DEMAND, REGION, BASE);
        table.columns.stream()
                .filter(column ->
                        column.field == NAME && !table.has(PERIOD) && Vocabulary.isRowNumber(column.heading.key()))
                .limit(1)
                .forEach(column -> column.settle(PERIOD));
        table.columns.stream()
                .filter(column -> !useful.contains(column.field))
                .forEach(column -> column.settle(UNUSED));
    }

    private void addUp(List<Column> columns) {
        String labels = Words.some(columns.stream().map(Column::label).toList(), 6);
        // A row for each day with a column for each hour is not a set of regions either.
        boolean hourly = columns.size() >= 23 && table != null && !table.has(PERIOD);
        if (columns.isEmpty() && table != null) {
            findings.fault(
                    table.spot(),
                    "No column of " + table.label() + " gives the demand. Head one \"" + DEMAND.label() + "\".");
        } else if (hourly
                || (columns.size() > 1
                        && columns.stream()
                                .anyMatch(column -> ALTERNATIVE
                                        .matcher(Words.plain(column.header).replace('_', ' '))
                                        .find()))) {
            findings.fault(
                    columns.get(0).spot,
                    "The columns " + labels + " could be regions to add up, or alternatives. Head the one to use \""
                            + DEMAND.label() + "\", or add a column \"Total\".");
            columns.get(0).guess(DEMAND);
        } else if (!columns.isEmpty()) {
            columns.forEach(column -> column.guess(REGION_DEMAND));
            findings.warn(
                    columns.get(0).spot,
                    "The demand was read as " + (columns.size() > 1 ? "the sum of the columns " : "the column ")
                            + labels + ".");
        }
    }

    /** The lines of each period: one, or one for each region. */
    private int[][] group(Table table) {
        Column region = table.first(REGION);
        if (region == null || region.cells().distinct().count() < 2) {
            return Arrays.stream(table.records)
                    .mapToObj(line -> new int[] {line})
                    .toArray(int[][]::new);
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
        findings.warn(region.spot, "The rows of each period were added up over " + region.label() + ".");
        return byTime.values().stream()
                .map(rows -> rows.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    @Nullable
    Table table() {
        return table;
    }

    int periods() {
        return periods.length;
    }

    Series read(double hours) {
        List<Column> columns = requireNonNull(table).columns.stream()
                .filter(column -> column.field == DEMAND || column.field == REGION_DEMAND)
                .toList();
        int[][] rows = periods;
        if (!columns.isEmpty()) {
            findings.origins.putList(
                    "demand", period -> columns.get(0).entry(rows[period][0]).spot());
        }
        double[] demand = new double[rows.length];
        for (Column column : columns) {
            double perHour = column.measure != null && column.measure.time == 1 ? 1 / hours : 1;
            for (int t = 0; t < rows.length; t++) {
                for (int line : rows[t]) {
                    demand[t] += perHour * numbers.required(column.entry(line), "The demand of period " + (t + 1));
                }
            }
        }
        return Series.of(demand);
    }

    /** A demand in one cell with its label, as in "Demand = 850 MW". Empty unless there is exactly one. */
    Series fromSentence(List<Grid> grids) {
        Map<Double, Spot> found = new LinkedHashMap<>();
        for (Grid grid : grids) {
            for (int row = grid.rowAfter(-1); row >= 0; row = grid.rowAfter(row)) {
                for (int column : grid.columns(row, 0, 50)) {
                    Matcher sentence = SENTENCE.matcher(grid.get(row, column).text());
                    Numeral numeral = sentence.matches() ? Numeral.parse(sentence.group(1)) : null;
                    Measure measure = numeral == null ? null : numeral.measure();
                    if (numeral != null
                            && (measure == null || (measure.suits(MAX) && !measure.percent && !measure.perUnit))) {
                        double value = numeral.isAmbiguous()
                                        && numeral.value() < numbers.fleetCapacity / 100
                                        && measure != null
                                        && measure.scale == 1
                                ? numeral.withComma()
                                : numeral.value();
                        found.put(value * (measure == null ? 1 : measure.scale), new Spot(grid, row, column));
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
}
