package dispatchbook.sheet.grid;

import dispatchbook.model.Figures;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;

/**
 * What a cell holds.
 *
 * @param number a share for a percentage (0.8), days since 30 December 1899 for a date, and NaN for the other kinds
 * @param text a text, or what an error cell shows
 */
public record Cell(Kind kind, double number, String text) {
    public static final Cell BLANK = new Cell(Kind.BLANK, Double.NaN, "");
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final Pattern OUTER_SPACE =
            Pattern.compile("^[\\s\\p{Z}\\p{Cf}]+|(?<![\\s\\p{Z}\\p{Cf}])[\\s\\p{Z}\\p{Cf}]+$");
    private static final Pattern ERROR_TEXT =
            Pattern.compile("#(DIV/0!|N/A|NAME\\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|##+)");

    /** The kinds of content. */
    public enum Kind {
        BLANK,
        NUMBER,
        PERCENT,
        DATE,
        TEXT,
        ERROR
    }

    public static Cell of(double number) {
        return of(Kind.NUMBER, number);
    }

    public static Cell of(Kind kind, double number) {
        return Double.isFinite(number) ? new Cell(kind, number, "") : error("#NUM!");
    }

    /** Text without its outer spaces. What Excel shows for an error is an error in any file. */
    public static Cell of(String text) {
        String inner = OUTER_SPACE.matcher(text).replaceAll("");
        if (inner.isEmpty()) {
            return BLANK;
        }
        return inner.charAt(0) == '#' && ERROR_TEXT.matcher(inner).matches()
                ? error(inner)
                : new Cell(Kind.TEXT, Double.NaN, inner);
    }

    public static Cell of(LocalDateTime moment) {
        return of(Kind.DATE, ChronoUnit.SECONDS.between(DAY_ZERO, moment) / 86_400.0);
    }

    static Cell error(String shown) {
        return new Cell(Kind.ERROR, Double.NaN, shown);
    }

    public boolean isBlank() {
        return kind == Kind.BLANK;
    }

    public boolean isText() {
        return kind == Kind.TEXT;
    }

    /** The content as a person would type it. */
    public String shown() {
        return switch (kind) {
            case BLANK, TEXT, ERROR -> text;
            case NUMBER -> digits(number);
            case PERCENT -> Figures.plain(number * 100) + "%";
            case DATE -> Math.abs(number) > 3e6 ? digits(number) : stamp();
        };
    }

    /** The shortest decimal that reads back as this number. */
    public static String digits(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private String stamp() {
        LocalDateTime moment = DAY_ZERO.plusSeconds(Math.round(number * 86_400));
        return number >= 0 && number < 1
                ? moment.toLocalTime().toString()
                : moment.toString().replace('T', ' ');
    }
}
