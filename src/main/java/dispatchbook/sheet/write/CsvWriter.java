package dispatchbook.sheet.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dispatchbook.model.Result;
import dispatchbook.sheet.grid.Cell;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** The Dispatch table as CSV, without its totals. */
public final class CsvWriter {
    private CsvWriter() {}

    public static void write(Result result, OutputStream target) throws IOException {
        SheetPlan sheet = ResultSheets.dispatch(result);
        int units = result.study().units().size();
        int records = result.periods().size() == 1 ? units : result.periods().size();
        Writer text = new BufferedWriter(new OutputStreamWriter(target, UTF_8));
        // Without the byte-order mark, Excel reads the file in the local code page.
        text.write('\uFEFF');
        CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180);
        for (int row = LoadingSheet.HEADER_ROW; row <= LoadingSheet.HEADER_ROW + records; row++) {
            csv.printRecord(sheet.row(row).stream()
                    .limit(result.periods().size() == 1 ? Integer.MAX_VALUE : ScheduleSheet.FIRST_UNIT + units)
                    .map(value -> field(value.content())));
        }
        csv.flush();
    }

    /** A spreadsheet would run a name that starts like a formula. */
    private static String field(@Nullable Object content) {
        if (content instanceof Double number) {
            return Cell.digits(number);
        }
        String text = content == null ? "" : content.toString();
        return text.matches("(?s)\\s*[-=+@].*") ? "'" + text : text;
    }
}
