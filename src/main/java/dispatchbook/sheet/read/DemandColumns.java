package dispatchbook.sheet.read;

import static dispatchbook.sheet.Field.*;
import static java.util.Objects.requireNonNullElse;

import dispatchbook.sheet.Field;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the columns of a table that give the demand and its times. */
final class DemandColumns {
    /** Columns that are alternatives to one another, which must never be added up. */
    private static final Pattern ALTERNATIVE = Pattern.compile(
            "\\b(low|high|base|mid|medium|p\\d\\d|actual|forecast|scenario|case|min|max|peak|winter|summer|spring|autumn|fall|weekday|weekend|workday|holiday"
                    + "|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|jan(uary)?|feb(ruary)?|july?|(day|week) ?\\d+|(19|20)\\d\\d|old|new|gross|net|ahead)\\b");

    private static final Pattern NOT_DEMAND = Pattern.compile(
            "price|cost|temp|wind|solar|\\bpv\\b|reserve|loss|share|percent|%|factor|weight|comment|note|bus|index|availab");
    private static final Set<Field> USEFUL = EnumSet.of(PERIOD, DAY, DURATION, DEMAND, REGION_DEMAND, REGION, BASE);

    private final Table table;
    private final Findings findings;

    DemandColumns(Table table, Findings findings) {
        this.table = table;
        this.findings = findings;
    }

    /** The columns of numbers that could be a demand, though their headers do not say so. */
    static List<Column> unnamed(Table table) {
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
                        && column.cells().limit(3).anyMatch(cell -> Lines.isNumeric(cell) && !TimeStamps.isStamp(cell)))
                .toList();
    }

    static boolean mentionsDemand(Column column) {
        return Words.plain(column.header).matches(".*(demand|load).*");
    }

    /** A row for each day, with a column for each hour or half hour. */
    static boolean isDaysByHours(Table table) {
        List<Column> values = unnamed(table);
        return !table.has(PERIOD, DEMAND)
                && table.has(DAY)
                && List.of(24, 48, 96).contains(values.size())
                && values.stream().allMatch(column -> column.header.matches("(?i)(h|he|hour)? ?\\d.*"));
    }

    void choose() {
        chooseTimes();
        List<Column> named = table.all(DEMAND);
        List<Column> others = unnamed(table);
        List<Column> all = Stream.concat(named.stream(), others.stream()).toList();
        Column total = all.stream()
                .filter(column -> column.corrected || Words.plain(column.header).matches("(total|sum|system)\\b.*"))
                .findFirst()
                .orElse(null);
        if (table.has(REGION_DEMAND)) {
            named.forEach(column -> column.settle(UNUSED));
        } else if (isDaysByHours(table)) {
            others.forEach(column -> column.guess(DEMAND));
            findings.warn(others.get(0).spot, "Each row was read as a day of " + others.size() + " periods.");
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
        } else if (named.isEmpty()) {
            List<Column> loads =
                    others.stream().filter(DemandColumns::mentionsDemand).toList();
            addUp(loads.isEmpty() ? others : loads);
        }
        table.columns.stream()
                .filter(column -> !USEFUL.contains(column.field))
                .forEach(column -> column.settle(UNUSED));
        StatedUnits.apply(table, findings);
    }

    private void chooseTimes() {
        for (Column column : table.columns) {
            boolean stamps = !column.isEmpty() && column.cells().limit(3).allMatch(TimeStamps::isStamp);
            boolean numbersAcross = column.field == REGION
                    && table.lines.turned()
                    && !table.has(DEMAND)
                    && column.cells().allMatch(Lines::isNumeric);
            boolean rowNumbers = column.field == NAME && Vocabulary.isRowNumber(column.heading.key());
            if (!table.has(PERIOD)
                    && column.field != DAY
                    && column.field != DEMAND
                    && (stamps || numbersAcross || rowNumbers)) {
                column.settle(PERIOD);
            } else if (column.field == PERIOD
                    && column.heading.key().equals("hours")
                    && !stamps
                    && table.records.length > 1
                    && column.cells().allMatch(Lines::isNumeric)
                    && (table.all(PERIOD).size() > 1
                            || column.plainNumbers().distinct().count() < table.records.length / 2.0 + 0.5)) {
                column.settle(DURATION);
            }
        }
    }

    private void addUp(List<Column> columns) {
        String labels = Words.some(columns.stream().map(Column::label).toList(), 6);
        Column sum = columns.size() < 3 || columns.size() > 200
                ? null
                : columns.stream()
                        .filter(column -> isSumOfOthers(column, columns))
                        .findFirst()
                        .orElse(null);
        boolean hourly = columns.size() >= 23 && !table.has(PERIOD);
        if (columns.isEmpty()) {
            findings.fault(
                    table.spot(),
                    "No column of " + table.label() + " gives the demand. Head one \"" + DEMAND.label() + "\".");
        } else if (sum != null || columns.size() == 1) {
            Column only = requireNonNullElse(sum, columns.get(0));
            only.guess(DEMAND);
            findings.warn(
                    only.spot,
                    "The column " + only.label() + " was read as the demand"
                            + (sum == null ? "." : ", since it is the sum of the others."));
        } else if (hourly
                || columns.stream()
                        .anyMatch(column -> ALTERNATIVE
                                .matcher(Words.plain(column.header).replace('_', ' '))
                                .find())) {
            findings.fault(
                    columns.get(0).spot,
                    "The columns " + labels + " could be regions to add up, or alternatives. Head the one to use \""
                            + DEMAND.label() + "\", or add a column \"Total\".");
            columns.get(0).guess(DEMAND);
        } else {
            columns.forEach(column -> column.guess(REGION_DEMAND));
            findings.warn(columns.get(0).spot, "The demand was read as the sum of the columns " + labels + ".");
        }
    }

    private boolean isSumOfOthers(Column column, List<Column> columns) {
        return table.records.length > 1
                && Arrays.stream(table.records).limit(50).allMatch(line -> {
                    double own = Numeral.valueOf(column.cell(line));
                    return Math.abs(columns.stream()
                                            .mapToDouble(other -> Numeral.valueOf(other.cell(line)))
                                            .sum()
                                    - 2 * own)
                            <= 1e-4 * Math.abs(own);
                });
    }
}
