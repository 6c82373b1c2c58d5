package dispatchbook.sheet.write;

import org.jspecify.annotations.Nullable;

/**
 * One cell to write.
 *
 * @param content a String, which stays text whatever it starts with, or a Double; for a formula, its value
 * @param formula without the equals sign
 */
public record Value(
        @Nullable Object content, Style style, @Nullable String formula) {
    static final Value EMPTY = of(null, Style.TEXT);

    static Value of(@Nullable Object content, Style style) {
        boolean absent = "".equals(content) || (content instanceof Double number && !Double.isFinite(number));
        return new Value(absent ? null : content, style, null);
    }

    static Value text(@Nullable String text) {
        return of(text, Style.TEXT);
    }

    static Value formula(String formula, Object value, Style style) {
        return new Value(value, style, formula);
    }
}
