package dispatchbook.sheet.read;

import dispatchbook.sheet.Field;
import dispatchbook.sheet.Role;
import dispatchbook.sheet.grid.Grid;
import java.util.Arrays;
import java.util.List;

/** Says what of a table did not go into the study, and queries what was read on an assumption. */
final class LeftOut {
    private final Table table;
    private final Findings findings;

    LeftOut(Table table, Findings findings) {
        this.table = table;
        this.findings = findings;
    }

    void report(boolean demandIsReplaced, double periodHours) {
        if (table.role == Role.DEMAND && demandIsReplaced) {
            findings.warn(
                    table.spot(),
                    "The demand in " + table.label()
                            + " was not used, because one demand was given in its place. Clear that to use the table.");
            return;
        }
        if (table.role == Role.UNUSED) {
            boolean labelsOnly = table.columns.stream()
                    .allMatch(column -> column.field == Field.BASE || column.field == Field.DURATION);
            if (!table.corrected
                    && !labelsOnly
                    && table.records.length > 0
                    && table.lines.grid().origin() != Grid.Origin.CASE) {
                findings.warn(table.spot(), "The table " + table.label() + " was not used.");
            }
            return;
        }
        table.remarks.forEach(findings::warn);
        if (table.lines.grid().isHidden(Grid.WHOLE_SHEET)) {
            findings.warn(
                    table.spot(),
                    "This sheet is hidden, and was read like the others. Delete it if it is not part of the study.");
        }
        List<Column> unused = table.columns.stream()
                .filter(column -> column.field == Field.UNUSED && !column.corrected && !column.isEmpty())
                .toList();
        if (!unused.isEmpty()) {
            findings.warn(
                    unused.get(0).spot,
                    (unused.size() == 1 ? "This column was" : "These columns were") + " not used: "
                            + Words.some(unused.stream().map(Column::label).toList(), 60) + ".");
        }
        checkOverflow();
        for (Column column : table.columns) {
            boolean ramp =
                    column.field == Field.RAMP || column.field == Field.RAMP_UP || column.field == Field.RAMP_DOWN;
            if (ramp && periodHours != 1 && (column.measure == null || column.measure.time == 0) && !column.isEmpty()) {
                findings.warn(
                        column.spot,
                        "The column " + column.label() + " states no time, and was read as per hour, not per period.");
            }
        }
        Column max = table.first(Field.MAX);
        Column quadratic = table.has(Field.QUADRATIC) ? table.first(Field.QUADRATIC) : table.first(Field.LINEAR);
        if (max != null
                && max.measure != null
                && (max.measure.scale != 1 || max.measure.perUnit)
                && quadratic != null
                && quadratic.measure == null) {
            findings.warn(
                    quadratic.spot,
                    "The limits are not in MW, and the costs state no unit. They were read for an output in MW. If that is wrong, state their units, as in \"$/kWh\".");
        }
    }

    /** In a text file, a number past the last header means that a separator split a value, and shifted those after it. */
    private void checkOverflow() {
        Lines lines = table.lines;
        Column last = table.columns.stream()
                .filter(column -> !column.header.isEmpty())
                .reduce((first, second) -> second)
                .orElse(null);
        if (last == null
                || lines.turned()
                || lines.grid().origin() == Grid.Origin.WORKBOOK
                || table.columns.stream().anyMatch(column -> column.position > last.position && column.corrected)
                || !lines.get(last.spot.row(), last.position + 1).isBlank()) {
            return;
        }
        Arrays.stream(table.records)
                .filter(line -> Lines.isNumeric(lines.get(line, last.position + 1)))
                .limit(5)
                .forEach(
                        line -> findings.fault(
                                lines.spot(line, last.position + 1),
                                lines.name(line)
                                        + " has more values than there are headers. If a name or a number holds the separator, put it in quotation marks; otherwise give the column a header."));
    }
}
