package dispatchbook.sheet.read;

import dispatchbook.sheet.grid.Cell;

/** One cell of a table. */
record Entry(Column column, int line) {
    Cell cell() {
        return column.cell(line);
    }

    Spot spot() {
        return column.lines.spot(line, column.position);
    }

    boolean isGiven() {
        return !Words.isNothing(cell());
    }
}
