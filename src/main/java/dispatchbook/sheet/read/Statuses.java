package dispatchbook.sheet.read;

import dispatchbook.model.UnitStatus;
import dispatchbook.sheet.Field;
import dispatchbook.sheet.grid.Cell;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words that say whether a unit runs. */
final class Statuses {
    private static final Pattern YES = Pattern.compile("y|yes|true|x|on|wahr|vrai|ja|oui|si");
    private static final Pattern NO = Pattern.compile("n|no|false|off|falsch|faux|nein|non");
    private static final Pattern ON = Pattern.compile(
            "inservice|in|op|online|running|run|mustrun|available|active|operating|operational|committed|up");
    private static final Pattern OFF = Pattern.compile(
            "(forced|planned|on)?outage|out(ofservice)?|oos|os|re|offline|unavailable|notavailable|inactive|retired|mothballed|maintenance|down|stopped|shutdown");
    private static final Pattern AUTO = Pattern.compile("auto|automatic|maystop|canstop|optional|economic|committable");

    private Statuses() {}

    static @Nullable Boolean yesOrNo(Cell cell) {
        Numeral numeral = Numeral.parse(cell.text());
        double number = numeral == null ? cell.number() : numeral.value();
        if (!Double.isNaN(number)) {
            return (cell.kind() != Cell.Kind.PERCENT && (number == 0 || number == 1)) ? (Boolean) (number == 1) : null;
        }
        String key = Words.key(cell.text());
        boolean yes = YES.matcher(key).matches() || cell.text().matches("[✓✔]");
        return (yes || NO.matcher(key).matches() || cell.text().matches("[✗✘]")) ? (Boolean) yes : null;
    }

    static boolean isOne(Cell cell) {
        return read(Field.STATUS, cell) != null;
    }

    /** Off in any of the status columns wins, and then auto. */
    static UnitStatus of(UnitRow row, Findings findings) {
        UnitStatus status = UnitStatus.ON;
        for (Field field : List.of(Field.STATUS, Field.MUST_RUN, Field.MAY_STOP, Field.OUTAGE)) {
            Entry entry = row.given(field);
            UnitStatus said = entry == null ? UnitStatus.ON : read(field, entry.cell());
            if (entry != null && said == null) {
                findings.fault(
                        entry.spot(),
                        row.subject(field) + " is " + Words.quoted(entry.cell().shown()) + ". Enter "
                                + (field == Field.STATUS ? "on (must run), off, or auto (may stop)." : "yes or no."));
            } else if (said != null && said != UnitStatus.ON && status != UnitStatus.OFF) {
                status = said;
            }
        }
        return status;
    }

    private static @Nullable UnitStatus read(Field field, Cell cell) {
        Boolean yes = yesOrNo(cell);
        String key = Words.key(cell.text());
        if (yes == null) {
            return field != Field.STATUS
                    ? null
                    : ON.matcher(key).matches()
                            ? UnitStatus.ON
                            : OFF.matcher(key).matches()
                                    ? UnitStatus.OFF
                                    : AUTO.matcher(key).matches() ? UnitStatus.AUTO : null;
        }
        return switch (field) {
            case MUST_RUN -> yes ? UnitStatus.ON : UnitStatus.AUTO;
            case MAY_STOP -> yes ? UnitStatus.AUTO : UnitStatus.ON;
            case OUTAGE -> yes ? UnitStatus.OFF : UnitStatus.ON;
            default -> yes ? UnitStatus.ON : UnitStatus.OFF;
        };
    }
}
