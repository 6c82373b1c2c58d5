package dispatchbook.sheet.read;

import dispatchbook.sheet.Field;
import dispatchbook.sheet.Role;
import dispatchbook.sheet.grid.Area;
import dispatchbook.sheet.grid.Grid;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Headers with records under them, wherever on a sheet and whichever way round. */
final class Table {
    final Lines lines;
    final List<Column> columns;

    /** The line of each record. */
    final int[] records;

    final Area area;

    /** The table's title and its sheet's name, which hint at what it is. */
    final String context;

    /** The lines of text among and under the records. */
    final String notes;

    /** Said only if the table is used. */
    final Map<Spot, String> remarks;

    Role role = Role.UNUSED;
    boolean corrected;

    Table(
            Lines lines,
            List<Column> columns,
            int[] records,
            Area area,
            String context,
            String notes,
            Map<Spot, String> remarks) {
        this.notes = notes;
        this.lines = lines;
        this.columns = columns;
        this.records = records;
        this.area = area;
        this.context = context;
        this.remarks = remarks;
        columns.forEach(column -> column.records = records);
    }

    Spot spot() {
        return columns.get(0).spot;
    }

    List<Column> all(Field field) {
        return columns.stream().filter(column -> column.field == field).toList();
    }

    @Nullable
    Column first(Field field) {
        for (Column column : columns) {
            if (column.field == field) {
                return column;
            }
        }
        return null;
    }

    boolean has(Field... anyOf) {
        return Arrays.stream(anyOf).anyMatch(field -> first(field) != null);
    }

    boolean isAbout(String pattern) {
        return Pattern.compile(pattern).matcher(context).find();
    }

    /** As in {@code Costs!A1:F4}. */
    String label() {
        Grid grid = lines.grid();
        return grid.name().isEmpty() ? area.address() + " of " + grid.file() : grid.name() + "!" + area.address();
    }
}
