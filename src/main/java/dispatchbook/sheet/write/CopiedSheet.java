package dispatchbook.sheet.write;

import dispatchbook.sheet.grid.Cell;
import dispatchbook.sheet.grid.Grid;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.WorkbookUtil;

/** The values of an uploaded sheet that is not in an .xlsx file, each in the cell where it stood. */
public final class CopiedSheet {
    private CopiedSheet() {}

    public static SheetPlan of(Grid grid) {
        String name = grid.name().isEmpty()
                ? grid.file().replaceFirst(".*[/\\\\]", "").replaceFirst("\\.\\w{1,4}$", "")
                : grid.name();
        int lastColumn = Math.min(grid.lastColumn(), SpreadsheetVersion.EXCEL2007.getLastColumnIndex());
        int rows = 0;
        for (int row = grid.rowAfter(-1);
                row >= 0 && row < SpreadsheetVersion.EXCEL2007.getMaxRows();
                row = grid.rowAfter(row)) {
            rows = row + 1;
        }
        return new SheetPlan(
                WorkbookUtil.createSafeSheetName(name.isBlank() ? "Input" : name.replaceAll("\\p{Cntrl}", " ")),
                Collections.nCopies(Math.min(lastColumn + 1, 200), 17),
                0,
                0,
                rows,
                row -> {
                    int[] filled = grid.columns(row, 0, lastColumn);
                    return filled.length == 0
                            ? List.of()
                            : IntStream.rangeClosed(0, filled[filled.length - 1])
                                    .mapToObj(column -> value(grid.seen(row, column)))
                                    .toList();
                },
                List.of(),
                List.of());
    }

    private static Value value(Cell cell) {
        return switch (cell.kind()) {
            case BLANK -> Value.EMPTY;
            case NUMBER -> Value.of(cell.number(), Style.PLAIN);
            case PERCENT -> Value.of(cell.number(), Style.PERCENT);
            case DATE -> Value.of(cell.number(), cell.number() < 1 ? Style.TIME : Style.DATE);
            case TEXT, ERROR -> Value.text(cell.text());
        };
    }
}
