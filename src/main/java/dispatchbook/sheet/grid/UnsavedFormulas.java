package dispatchbook.sheet.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Works out the formulas that a file holds without values, as files written by scripts do. */
final class UnsavedFormulas {
    /** What POI's object model can hold beside the grids, and work out in a moment. */
    private static final long MOST_BYTES = 8L << 20;

    private static final int MOST_FORMULAS = 100_000;
    private static final long MOST_NANOS = 10_000_000_000L;

    private record Spot(Grid grid, int row, int column) {}

    private final List<Spot> missing = new ArrayList<>();
    private final List<Spot> zeros = new ArrayList<>();
    private boolean anyRealValue;

    void note(Grid grid, int row, int column, boolean saved) {
        if (!saved) {
            grid.put(row, column, PoiCells.UNKNOWN_FORMULA);
        } else if (grid.get(row, column).number() != 0) {
            anyRealValue = true;
            return;
        }
        List<Spot> spots = saved ? zeros : missing;
        if (spots.size() < MOST_FORMULAS) {
            spots.add(new Spot(grid, row, column));
        }
    }

    void evaluate(byte[] bytes, long unpackedSize) {
        // Some libraries save 0 as the value of every formula.
        if (!anyRealValue) {
            zeros.forEach(spot -> spot.grid.put(spot.row, spot.column, PoiCells.UNKNOWN_FORMULA));
            missing.addAll(zeros);
        }
        if (missing.isEmpty() || unpackedSize > MOST_BYTES) {
            return;
        }
        long start = System.nanoTime();
        try (XSSFWorkbook workbook = PoiCells.open(bytes)) {
            FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
            for (Spot spot : missing) {
                if (System.nanoTime() - start < MOST_NANOS) {
                    XSSFCell cell =
                            workbook.getSheet(spot.grid.name()).getRow(spot.row).getCell(spot.column);
                    spot.grid.put(spot.row, spot.column, PoiCells.evaluate(cell, evaluator));
                }
            }
        } catch (IOException | RuntimeException unreadable) {
            // The cells stay marked, and are reported if the study needs them.
        }
    }
}
