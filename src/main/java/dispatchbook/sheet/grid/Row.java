package dispatchbook.sheet.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The filled cells of one row, in order of column. Numbers are unboxed, since a sheet may hold millions. */
final class Row {
    private int[] columns = new int[4];
    private double[] numbers = new double[4];
    /** Allocated for the first cell that is not a plain number. */
    private @Nullable Cell @Nullable [] others;

    private int size;

    void put(int column, Cell cell) {
        int at = size > 0 && columns[size - 1] < column ? -size - 1 : find(column);
        if (at < 0) {
            at = -at - 1;
            makeRoom(at);
        }
        columns[at] = column;
        numbers[at] = cell.number();
        boolean plain = cell.kind() == Cell.Kind.NUMBER;
        if (others == null && !plain) {
            others = new Cell[columns.length];
        }
        if (others != null) {
            others[at] = plain ? null : cell;
        }
    }

    Cell get(int column) {
        int at = column >= 0 && column < size && columns[column] == column ? column : find(column);
        if (at < 0) {
            return Cell.BLANK;
        }
        Cell other = others == null ? null : others[at];
        return other == null ? Cell.of(numbers[at]) : other;
    }

    /** The filled columns from one to another, both included. */
    int[] columns(int from, int to) {
        int first = find(from);
        int last = find(to);
        first = first < 0 ? -first - 1 : first;
        return Arrays.copyOfRange(columns, first, Math.max(first, last < 0 ? -last - 1 : last + 1));
    }

    private int find(int column) {
        return Arrays.binarySearch(columns, 0, size, column);
    }

    private void makeRoom(int at) {
        if (size == columns.length) {
            int capacity = size + size / 2;
            columns = Arrays.copyOf(columns, capacity);
            numbers = Arrays.copyOf(numbers, capacity);
            others = others == null ? null : Arrays.copyOf(others, capacity);
        }
        System.arraycopy(columns, at, columns, at + 1, size - at);
        System.arraycopy(numbers, at, numbers, at + 1, size - at);
        if (others != null) {
            System.arraycopy(others, at, others, at + 1, size - at);
        }
        size++;
    }
}
