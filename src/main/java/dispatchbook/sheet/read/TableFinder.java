package dispatchbook.sheet.read;

import dispatchbook.sheet.grid.Area;
import dispatchbook.sheet.grid.Grid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the tables on a sheet: first those with headers that it knows, and then any others, for the user to assign. */
final class TableFinder {
    private static final int MOST_TABLES = 100;

    /** Bounds the time spent on a sheet of prose or of records in no known layout. */
    private static final int MOST_ATTEMPTS = 3_000;

    private final Grid grid;
    private final List<Area> claimed;
    private final Headings headings;
    private final List<Table> tables = new ArrayList<>();

    /** Areas that are already claimed are left alone. */
    TableFinder(Grid grid, List<Area> claimed, Headings headings) {
        this.grid = grid;
        this.claimed = claimed;
        this.headings = headings;
    }

    List<Table> find(Findings findings) {
        scan(true);
        if (tables.size() >= MOST_TABLES) {
            findings.fault(
                    tables.get(MOST_TABLES - 1).spot(),
                    "The sheet passes the limit of " + MOST_TABLES
                            + " tables. Put the units into one table, with a row for each.");
        }
        scan(false);
        tables.sort(Comparator.comparingInt((Table table) -> table.area.top())
                .thenComparingInt(table -> table.area.left()));
        return tables;
    }

    private void scan(boolean known) {
        int attempts = 0;
        for (int row = grid.rowAfter(-1); row >= 0 && attempts < MOST_ATTEMPTS; row = grid.rowAfter(row)) {
            for (int column : grid.columns(row, 0, Integer.MAX_VALUE)) {
                if (tables.size() >= MOST_TABLES
                        || isClaimed(row, column)
                        || !grid.get(row, column).isText()) {
                    continue;
                }
                if ((!known || headings.of(grid.get(row, column).text()).isKnown()) && attempts++ < MOST_ATTEMPTS) {
                    startAt(row, column, known);
                }
            }
        }
    }

    private void startAt(int row, int column, boolean known) {
        HeaderBlock across = HeaderBlock.at(new Lines(grid, false), row, column, this);
        boolean atLeftEdge = !grid.get(row, column - 1).isText()
                || isClaimed(row, column - 1)
                || !grid.get(row, column + 1).isText();
        HeaderBlock down = known && atLeftEdge ? HeaderBlock.at(new Lines(grid, true), column, row, this) : null;
        HeaderBlock header = across == null || (down != null && down.score() > across.score()) ? down : across;
        if (header == null
                || (known
                        ? header.score() < 1
                        : header.columns.size() < 2 && !header.context.matches(".*(demand|load).*"))) {
            return;
        }
        for (List<Column> columns : header.split()) {
            Table table = new TableBody(header, columns, this).read();
            tables.add(table);
            claimed.add(table.area);
        }
    }

    Heading heading(String text) {
        return headings.of(text);
    }

    boolean isClaimed(Spot spot) {
        return isClaimed(spot.row(), spot.column());
    }

    private boolean isClaimed(int row, int column) {
        for (Area area : claimed) {
            if (area.holds(row, column)) {
                return true;
            }
        }
        return false;
    }
}
