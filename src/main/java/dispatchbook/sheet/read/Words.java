package dispatchbook.sheet.read;

import dispatchbook.sheet.grid.Cell;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text in the form that the reader compares. */
final class Words {
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−]");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern NOTHING = Pattern.compile("(?i)[\\p{Pd}−:.]+|n/?a|n\\.a\\.?|nan|none|null|nil");

    private Words() {}

    /** Lower case, with plain digits for subscripts, one kind of space and dash, and Greek letters by name. */
    static String plain(String text) {
        String folded = Normalizer.normalize(INVISIBLE.matcher(text).replaceAll(""), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
        return SPACES.matcher(DASHES.matcher(folded).replaceAll("-"))
                .replaceAll(" ")
                .replace("α", "alpha")
                .replace("β", "beta")
                .replace("γ", "gamma")
                .replace("δ", "delta")
                .replace("ρ", "rho")
                .replace("×", "x")
                .strip();
    }

    /** Letters and digits alone. */
    static String key(String text) {
        return NOT_ALPHANUMERIC.matcher(plain(text)).replaceAll("");
    }

    /** Whether the cell is blank, or says that it has no value. */
    static boolean isNothing(Cell cell) {
        return cell.isBlank()
                || (cell.isText()
                        && cell.text().length() < 30
                        && NOTHING.matcher(cell.text()).matches());
    }

    /** A cell's content for a message: in quotation marks, and not too long. */
    static String quoted(String text) {
        String line = SPACES.matcher(text).replaceAll(" ");
        return "\"" + (line.length() > 60 ? line.substring(0, 60) + "…" : line) + "\"";
    }

    /** The first few items, and how many more there are. */
    static String some(List<String> items, int most) {
        return items.stream().limit(most).collect(Collectors.joining(", "))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }
}
