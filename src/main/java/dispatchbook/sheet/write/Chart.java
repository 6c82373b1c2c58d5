package dispatchbook.sheet.write;

import dispatchbook.sheet.grid.Area;
import java.util.List;

/** A chart of columns on its own sheet. Each series is a column, with its name in the header row. */
public record Chart(
        Kind kind,
        String title,
        String categoryTitle,
        String valueTitle,
        Area categories,
        List<Series> series,
        Area place) {
    static final List<String> COLOURS = List.of(
            "1F5FA8", "E08A1E", "2E9E76", "C2483F", "7B61B3", "3BA7C9", "B5A521", "C2609E", "5F7F3A", "8C5A3C",
            "17375E", "9AA5B1");

    /** The kinds of chart. */
    public enum Kind {
        LINES,
        COLUMNS,
        STACKED_COLUMNS
    }

    /** One column of values, and its colour as six hexadecimal digits. */
    public record Series(String name, int column, String colour) {}
}
