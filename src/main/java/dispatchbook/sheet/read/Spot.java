package dispatchbook.sheet.read;

import dispatchbook.model.Problem;
import dispatchbook.sheet.grid.Area;
import dispatchbook.sheet.grid.Grid;

/** One cell of one grid. */
record Spot(Grid grid, int row, int column) {
    String address() {
        return Area.address(row, column);
    }

    /** Names this cell in corrections. */
    String key() {
        return Corrections.key(grid.file(), grid.name(), address());
    }

    /** The address, with its sheet or file where that differs from the other cell's. */
    String seenFrom(Spot other) {
        if (grid.equals(other.grid)) {
            return address();
        }
        return grid.name().isEmpty()
                ? address() + " of " + grid.file()
                : grid.name() + "!" + address() + (grid.file().equals(other.grid.file()) ? "" : " of " + grid.file());
    }

    Problem locate(Problem problem) {
        return grid.origin() == Grid.Origin.CASE
                ? problem.locatedAt(grid.file(), null, null)
                : problem.locatedAt(grid.file(), grid.name(), address());
    }
}
