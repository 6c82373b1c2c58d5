package dispatchbook.sheet.write;

import dispatchbook.sheet.grid.Area;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A sheet to write. Its rows are made on demand, so that a long one is never held whole.
 *
 * @param widths in characters, from the first column
 * @param frozenRows also repeated on each printed page
 * @param rules what may be typed, on sheets that are for input
 */
public record SheetPlan(
        String name,
        List<Integer> widths,
        int frozenRows,
        int frozenColumns,
        int rowCount,
        IntFunction<List<Value>> rows,
        List<Chart> charts,
        List<Rule> rules) {
    /** What an area takes: one of the choices, or any number, or (with neither) anything. The prompt shows on entry. */
    public record Rule(Area area, String title, String prompt, List<String> choices, boolean number) {}

    public SheetPlan named(String other) {
        return new SheetPlan(other, widths, frozenRows, frozenColumns, rowCount, rows, charts, rules);
    }

    public List<Value> row(int index) {
        return rows.apply(index);
    }

    @Nullable
    Object content(int row, int column) {
        List<Value> cells = row(row);
        return column < cells.size() ? cells.get(column).content() : null;
    }
}
