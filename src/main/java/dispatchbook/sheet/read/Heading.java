package dispatchbook.sheet.read;

import dispatchbook.sheet.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a header says on its own, before its neighbours and its values are looked at.
 *
 * @param key its letters and digits, without the unit
 * @param number as in "Price 2"; −1 without one
 * @param remark text in brackets that was passed over
 */
record Heading(
        Field field, String key, int number, @Nullable Measure measure, String remark) {
    static final Heading NONE = new Heading(Field.UNUSED, "", -1, null, "");

    static final String AT_LOAD_KEY = "atload";

    private static final Pattern AT_LOAD = Pattern.compile(
            "(?:average |avg |total )?(heat rate|hr|cost) ?(?:at|@) ?(p?_?min(?:imum)?|p?_?max(?:imum)?|full|(\\d{2,3}) ?%)(?: load| output)? ?(.*)");
    private static final Pattern LATEX = Pattern.compile("\\$([^$/]*[_^\\\\][^$/]*)\\$");
    private static final Pattern OUTERMOST_BRACKETS = Pattern.compile("[(\\[{](.*)[)\\]}]");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^(\\[{]*?)[)\\]}]");
    private static final Pattern UNIT_START = Pattern.compile("(?<=[ _,/:-])(?=\\S)|(?<=[a-z])(?=\\p{Sc}|%|[kmg]wh?$)");
    private static final Pattern ONE_NUMBER = Pattern.compile("(\\D+)(\\d{1,2})(\\D*)");

    static Heading read(String header) {
        if (header.length() > 80) {
            return NONE;
        }
        String text = Words.plain(LATEX.matcher(header)
                        .replaceAll(math ->
                                Matcher.quoteReplacement(math.group(1).replaceAll("\\\\(mathrm|text)|[{}\\\\]", ""))))
                .replaceFirst("(?<![(\\[]) ?([x*] ?10 ?\\^? ?-?\\d+)$", " ($1)");
        Matcher loadPoint = AT_LOAD.matcher(text);
        if (loadPoint.matches() && !Vocabulary.OTHER_SUBJECT.matcher(text).find()) {
            return atLoad(loadPoint);
        }
        Measure alone = Measure.parse(text);
        if (alone != null && alone.money && alone.termPower() >= 0 && alone.termPower() < 3) {
            return new Heading(Field.TERMS.get(alone.termPower()), "", -1, alone, "");
        }
        Matcher outermost = OUTERMOST_BRACKETS.matcher(text);
        Measure bracketed = outermost.find() ? Measure.parse(outermost.group(1)) : null;
        // "P (min)" is a minimum, not a time.
        if (bracketed != null && !outermost.group(1).equals("min")) {
            return withTail(outermost.replaceFirst(" "), bracketed);
        }
        List<String> remarks = new ArrayList<>();
        for (Matcher bracket = BRACKETS.matcher(text); bracket.find(); ) {
            Measure measure = bracket.group(1).equals("min") ? null : Measure.parse(bracket.group(1));
            bracketed = measure == null ? bracketed : measure;
            remarks.add(measure == null ? bracket.group(1) : "");
        }
        String outside = BRACKETS.matcher(text).replaceAll(" ");
        String remark = String.join(" ", remarks).strip();
        Heading whole = withTail(outside + " " + remark, bracketed);
        return whole.isKnown()
                        || remark.isEmpty()
                        || Vocabulary.OTHER_SUBJECT.matcher(text).find()
                ? whole
                : beside(withTail(outside, bracketed), remark);
    }

    /** "Heat rate at 75%" is numbered 75, and a figure at the minimum 0. */
    private static Heading atLoad(Matcher header) {
        Measure measure = Measure.parse(header.group(4));
        int percent = header.group(3) != null
                ? Integer.parseInt(header.group(3))
                : header.group(2).contains("min") ? 0 : 100;
        Field field = header.group(1).contains("cost") ? Field.TOTAL_COST : Field.HEAT_RATE;
        return (measure == null ? header.group(4).isEmpty() : measure.suits(field))
                ? new Heading(field, AT_LOAD_KEY, percent, measure, "")
                : NONE;
    }

    /** "a (constant)" takes the word, "Constant (a)" drops the letter, and "Max (summer)" keeps its remark. */
    private static Heading beside(Heading outer, String remark) {
        Heading inner = withTail(remark, outer.measure);
        if (inner.isStrong()
                && inner.field != Field.NAME
                && (!outer.letter().isEmpty() || (inner.field == outer.field))) {
            return inner;
        }
        // "Dg(0, 0.02)" is a parameter with its range, and no cost coefficient.
        if (!outer.letter().isEmpty() && remark.matches("[\\d. ]+,[\\d. ]+")) {
            return NONE;
        }
        if (!outer.isKnown() || !inner.letter().isEmpty() || outer.field == Field.NAME) {
            return outer;
        }
        return new Heading(outer.field, outer.key, outer.number, outer.measure, remark);
    }

    /** Tries the whole text, and then the text without a unit at its end. */
    private static Heading withTail(String text, @Nullable Measure bracketed) {
        String trimmed = text.strip();
        Heading whole = match(trimmed, bracketed);
        Matcher cut = UNIT_START.matcher(trimmed);
        while (bracketed == null && cut.find()) {
            Measure tail = Measure.parse(trimmed.substring(cut.start()));
            Heading shorter = tail == null ? NONE : match(trimmed.substring(0, cut.start()), tail);
            if (shorter.isKnown() && (!whole.isKnown() || whole.field == shorter.field)) {
                return shorter;
            }
            whole = whole.isKnown() || whole.measure != null || tail == null
                    ? whole
                    : new Heading(Field.UNUSED, whole.key, -1, tail, "");
        }
        return whole;
    }

    private static Heading match(String text, @Nullable Measure stated) {
        String key = Words.key(text.replaceFirst("^gens?_(?=.)(?!id|name|uid)", ""));
        // PyPSA gives these as shares of p_nom, and says so only in its manual.
        Measure measure = stated == null && key.startsWith("ramplimit") && text.contains("ramp_limit_")
                ? Measure.parse("pu")
                : stated;
        if (key.isEmpty()) {
            return new Heading(
                    text.contains("#") ? Field.NAME : Field.UNUSED, text.contains("#") ? "no" : "", -1, measure, "");
        }
        if (!Vocabulary.letter(key).isEmpty() || Vocabulary.isCostWord(key)) {
            return new Heading(
                    measure != null && measure.foreign ? Field.UNUSED : Field.UNDECIDED, key, -1, measure, "");
        }
        Field field = Vocabulary.isRowNumber(key)
                ? Field.NAME
                : key.equals("t") || key.equals("h") ? Field.PERIOD : Vocabulary.field(key);
        int number = -1;
        Matcher numbered = ONE_NUMBER.matcher(key);
        if (field == Field.UNUSED && numbered.matches()) {
            field = Vocabulary.numberedField(numbered.group(1) + numbered.group(3));
            number = Integer.parseInt(numbered.group(2));
        }
        if (field == Field.FUEL && measure != null && measure.money) {
            field = Field.FUEL_PRICE;
        }
        if (field == Field.TOTAL_COST && number >= 0 && measure != null && measure.termPower() == 1) {
            field = Field.BLOCK_PRICE;
        }
        // A cost in the wrong unit is a fault to report. Anything else in the wrong unit is another quantity.
        boolean other = measure != null
                && !measure.suits(field)
                && field != Field.FUEL_PRICE
                && (measure.foreign || !Field.TERMS.contains(field));
        return new Heading(other ? Field.UNUSED : field, key, number, measure, "");
    }

    boolean isKnown() {
        return field != Field.UNUSED;
    }

    /** Whether this could hardly be anything but a header. A unit may well be named "A", "P1" or "Block 2". */
    boolean isStrong() {
        return isKnown() && letter().isEmpty() && number < 0 && key.length() > 1;
    }

    String letter() {
        return field == Field.UNDECIDED ? Vocabulary.letter(key) : "";
    }
}
