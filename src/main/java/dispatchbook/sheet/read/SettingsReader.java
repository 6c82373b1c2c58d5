package dispatchbook.sheet.read;

import dispatchbook.model.Method;
import dispatchbook.model.Settings;
import dispatchbook.model.TaguchiSettings;
import dispatchbook.sheet.Field;
import dispatchbook.sheet.Setting;
import dispatchbook.sheet.grid.Area;
import dispatchbook.sheet.grid.Cell;
import dispatchbook.sheet.grid.Grid;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads labelled settings from a sheet that is named for them. */
final class SettingsReader {
    private static final Pattern SHEET =
            Pattern.compile("(solver|study)?(settings?|options|parameters|config(uration)?).*");
    private static final Map<String, Setting> LABELS = labels();

    private final Findings findings;
    private final Set<Grid> sheetsWithTwins = new HashSet<>();
    private final Numbers numbers;
    private final Map<Setting, Entry> entries = new EnumMap<>(Setting.class);

    SettingsReader(Numbers numbers, Findings findings) {
        this.numbers = numbers;
        this.findings = findings;
    }

    private static Map<String, Setting> labels() {
        Map<String, Setting> labels = new HashMap<>(Map.of(
                "name",
                Setting.NAME,
                "periodhours",
                Setting.PERIOD_HOURS,
                "randomseed",
                Setting.SEED,
                "numberofruns",
                Setting.RUNS,
                "maxcycles",
                Setting.MAX_CYCLES));
        for (Setting setting : Setting.values()) {
            String key = Words.key(setting.label().replaceFirst(" \\(.*", ""));
            labels.put(key, setting);
            labels.put(key.replace("taguchi", ""), setting);
        }
        return labels;
    }

    /** Returns the areas that hold settings. */
    List<Area> find(Grid grid) {
        List<Area> areas = new ArrayList<>();
        if (!SHEET.matcher(Words.key(grid.name().isEmpty() ? grid.file().replaceFirst(".*[/\\\\]", "") : grid.name()))
                .matches()) {
            return areas;
        }
        boolean headed = false;
        for (int row = grid.rowAfter(-1); row >= 0 && row < 200; row = grid.rowAfter(row)) {
            int[] filled = grid.columns(row, 0, 20);
            String label = filled.length == 0 ? "" : grid.get(row, filled[0]).text();
            Setting setting = LABELS.get(Words.key(label.replaceFirst(" ?[(\\[].*", "")));
            boolean header = Words.key(label).equals("setting");
            headed |= header;
            if (header || (setting != null && (headed || filled.length <= 3))) {
                areas.add(new Area(row, filled[0], row, filled[0] + 2));
                add(setting, new Spot(grid, row, filled[0]), label);
            } else if (headed && filled.length > 1 && !Heading.read(label).isKnown()) {
                findings.fault(
                        new Spot(grid, row, filled[0]),
                        Words.quoted(label)
                                + " is not a setting. Use one of the template's, such as Method, Runs or Time limit (s), or remove the row.");
            }
        }
        return areas;
    }

    private void add(@Nullable Setting setting, Spot label, String text) {
        Column column = new Column(new Lines(label.grid(), true), label.row(), label, text, Heading.NONE);
        if (setting == Setting.PERIOD_HOURS || setting == Setting.TIME_LIMIT) {
            column.field = Field.DURATION;
            column.measure = Measure.parse(text.replaceFirst("^[^(\\[]*", ""));
        }
        Entry entry = column.entry(label.column() + 1);
        Entry twin = setting == null || entry.cell().isBlank() ? null : entries.putIfAbsent(setting, entry);
        if (twin != null && sheetsWithTwins.add(label.grid())) {
            findings.fault(
                    entry.spot(),
                    "This setting is also given in " + twin.spot().seenFrom(entry.spot())
                            + ". Keep one table of settings, with each setting once.");
        } else if (twin == null && setting != null) {
            findings.origins.put(setting.path(), entry.spot());
        }
    }

    @Nullable
    Entry entry(Setting setting) {
        return entries.get(setting);
    }

    String name() {
        Entry name = entries.get(Setting.NAME);
        return name == null ? "" : name.cell().shown();
    }

    Settings read() {
        Entry limit = entries.get(Setting.TIME_LIMIT);
        boolean inHours = limit != null
                && (limit.column().measure != null
                        || limit.cell().text().matches(".*(min|h).*")
                        || limit.cell().kind() == Cell.Kind.DATE);
        return new Settings(
                Method.valueOf(choice(Setting.METHOD)),
                seed(),
                count(Setting.RUNS),
                number(Setting.TIME_LIMIT) * (inHours ? 3600 : 1),
                number(Setting.GAP),
                new TaguchiSettings(
                        number(Setting.LOW_LEVEL),
                        number(Setting.MIDDLE_LEVEL),
                        number(Setting.HIGH_LEVEL),
                        TaguchiSettings.StepRule.valueOf(choice(Setting.STEP_RULE)),
                        number(Setting.STEP),
                        number(Setting.SHRINK),
                        choice(Setting.ROTATION).equals("YES"),
                        count(Setting.WINDOW),
                        number(Setting.TOLERANCE),
                        count(Setting.MAX_CYCLES)));
    }

    private double number(Setting setting) {
        Entry entry = entries.get(setting);
        return entry == null ? (Double) setting.usual() : numbers.required(entry, "The setting " + setting.label(), 1);
    }

    private double whole(Setting setting) {
        double number = number(setting);
        Entry entry = entries.get(setting);
        if (entry != null && number != Math.rint(number)) {
            findings.fault(entry.spot(), "The setting " + setting.label() + " must be a whole number.");
            return (Double) setting.usual();
        }
        return number;
    }

    private int count(Setting setting) {
        return (int) whole(setting);
    }

    private long seed() {
        Entry entry = entries.get(Setting.SEED);
        return entry != null && entry.cell().text().matches("-?\\d{1,19}")
                ? new BigInteger(entry.cell().text()).longValue()
                : (long) whole(Setting.SEED);
    }

    /** The chosen word, in capitals. The first choice is the default. */
    private String choice(Setting setting) {
        return setting.choices().get(choiceIndex(setting)).toUpperCase(Locale.ROOT);
    }

    private int choiceIndex(Setting setting) {
        Entry entry = entries.get(setting);
        if (entry == null) {
            return 0;
        }
        Boolean yes = setting == Setting.ROTATION ? Statuses.yesOrNo(entry.cell()) : null;
        int index =
                yes == null ? setting.choices().indexOf(Words.key(entry.cell().shown())) : yes ? 0 : 1;
        if (index < 0) {
            findings.fault(
                    entry.spot(),
                    "The setting " + setting.label() + " is "
                            + Words.quoted(entry.cell().shown()) + ". Enter " + String.join(" or ", setting.choices())
                            + ".");
        }
        return Math.max(0, index);
    }
}
