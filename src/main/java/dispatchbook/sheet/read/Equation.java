package dispatchbook.sheet.read;

import static java.util.Objects.requireNonNullElse;

import dispatchbook.model.CostTerms;
import dispatchbook.sheet.grid.Cell;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cost typed as an equation: {@code 100 + 8P + 0.01P^2 + |300 sin(0.03 (Pmin - P))|}. */
final class Equation {
    private static final String NUMBER = "(?:\\d+(?:[.,]\\d*)?|\\.\\d+)(?:(?:e|[x*]10\\^)\\(?[-+]?\\d+\\)?)?";
    private static final Pattern VARIABLE =
            Pattern.compile("(?<![a-z])(?:p_?g?_?i?|mw|x(?!10\\^))(?:_?\\d+(?![\\d.]))?(?![a-z])");
    private static final Pattern TERM = Pattern.compile(
            "([-+]*)(" + NUMBER + ")?\\*?(?:(P)(?:\\^([0-3])|(\\*P)(\\*P)?)?(?:\\*(" + NUMBER + "))?)?(?=[-+]|$)");
    private static final Pattern VALVE = Pattern.compile("\\+(?:(" + NUMBER + ")\\*?)?(?:\\||abs\\()(?:(" + NUMBER
            + ")\\*?)?sin\\((" + NUMBER + ")\\*?\\((?:(M|" + NUMBER + ")-P|P-(M|" + NUMBER + "))\\)\\)[|)]");
    private static final Pattern LIKELY =
            Pattern.compile("(?i).*\\d ?[*·×]? ?(p|x)g?_?[i\\d]?(\\^|\\*\\*|²| ?[-+−]|$).*");

    private Equation() {}

    static boolean looksLikeOne(Cell cell) {
        String text = cell.text();
        return text.length() < 300
                && (text.contains("+") || text.contains("^") || text.contains("²"))
                && LIKELY.matcher(text).matches();
    }

    /** Null unless all of the text is understood. A sine must start at the unit's minimum. */
    static @Nullable CostTerms parse(String text, double min) {
        String plain = Words.plain(text.replace("²", "^2").replace("³", "^3").replace("×10⁻", "e-"))
                .replaceFirst("^[^=]*=", "")
                .replaceFirst("[(\\[]?\\p{Sc} ?/ ?hr?[)\\]]?$", "")
                .replace("**", "^")
                .replaceAll("[·⋅]| x (?!10\\^)(?=[\\dp(s])", "*")
                .replace('[', '(')
                .replace(']', ')');
        if (text.length() > 300 || plain.matches(".*[\\d.] +[\\d.].*|.*[1-9]\\d{0,2},\\d{3}(?!\\d).*")) {
            return null;
        }
        String marked = VARIABLE.matcher(plain.replaceAll("p_?g?_?i?[_,^]? ?min", "M"))
                .replaceAll(name -> name.group().matches(".*\\d") ? "P?" : "P");
        // "P1" may be unit 1's output, but only where every P carries the same number.
        boolean numbered = marked.contains("P?");
        if (numbered
                && (marked.matches(".*P(?!\\?).*")
                        || VARIABLE.matcher(plain)
                                        .results()
                                        .map(MatchResult::group)
                                        .distinct()
                                        .count()
                                > 1)) {
            return null;
        }
        String rest = marked.replace("P?", "P").replace(" ", "");
        double[] terms = new double[6];
        Matcher valve = VALVE.matcher(rest);
        if (valve.find()) {
            String start = requireNonNullElse(valve.group(4), valve.group(5));
            if (!start.equals("M") && number(start) != min) {
                return null;
            }
            terms[4] = number(valve.group(1)) * number(valve.group(2));
            terms[5] = number(valve.group(3));
            rest = valve.replaceFirst("");
        }
        Matcher term = TERM.matcher(rest);
        for (int at = 0; at < rest.length() || at == 0; at = term.end()) {
            if (!term.region(at, rest.length()).lookingAt() || (term.group(2) == null && term.group(3) == null)) {
                return null;
            }
            int power = term.group(3) == null
                    ? 0
                    : term.group(4) != null
                            ? Integer.parseInt(term.group(4))
                            : term.group(6) != null ? 3 : term.group(5) != null ? 2 : 1;
            int sign = term.group(1).replace("+", "").length() % 2 == 0 ? 1 : -1;
            terms[power] += sign * number(term.group(2)) * number(term.group(7));
        }
        return new CostTerms(terms[0], terms[1], terms[2], terms[3], terms[4], terms[5]);
    }

    /** A factor that is not written is 1. */
    private static double number(@Nullable String text) {
        return text == null
                ? 1
                : Double.parseDouble(
                        text.replace(',', '.').replaceAll("[x*]10\\^", "e").replaceAll("[()]", ""));
    }
}
