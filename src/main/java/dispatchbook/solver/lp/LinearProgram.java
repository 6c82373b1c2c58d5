package dispatchbook.solver.lp;

import java.util.stream.DoubleStream;

/** A cost to minimise over bounded columns and ranged rows. Add the rows first. */
public final class LinearProgram {
    private final DoubleStream.Builder rows = DoubleStream.builder();
    private final DoubleStream.Builder columns = DoubleStream.builder();
    private final DoubleStream.Builder entries = DoubleStream.builder();
    private int rowCount;
    private int columnCount;

    /** The optimum: each column's value, and each row's price. */
    public static final class Solution {
        public final double[] values;
        public final double[] duals;

        Solution(double[] values, double[] duals) {
            this.values = values;
            this.duals = duals;
        }
    }

    public int addRow(double low, double high) {
        rows.add(low).add(high);
        return rowCount++;
    }

    /** Adds a column that runs from 0 to its width. */
    public int addColumn(double width, double cost) {
        columns.add(width).add(cost);
        return columnCount++;
    }

    /** Puts the latest column into a row. A row of −1 is none. */
    public void enter(int row, double coefficient) {
        if (row >= 0) {
            entries.add(row).add(columnCount - 1).add(coefficient);
        }
    }

    double[][] toMessage() {
        return new double[][] {
            rows.build().toArray(), columns.build().toArray(), entries.build().toArray()
        };
    }
}
