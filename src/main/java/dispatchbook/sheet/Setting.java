package dispatchbook.sheet;

import dispatchbook.model.Settings;
import dispatchbook.model.Study;
import dispatchbook.model.TaguchiSettings;
import java.util.List;
import java.util.Locale;

/** The rows of the Settings sheet. */
public enum Setting {
    NAME("Study name", "name", "Stands at the top of the results."),
    PERIOD_HOURS("Period length (h)", "periodHours", "0.5 for half hours. Time stamps beside the demand set it too."),
    METHOD(
            "Method",
            "settings.method",
            "auto: Taguchi, then the proof. taguchi: the published method alone. exact: the proof alone."),
    SEED("Seed", "settings.seed", "The same seed gives the same answer."),
    RUNS("Runs", "settings.runs", "How many Taguchi runs to make. Many runs show their spread."),
    TIME_LIMIT(
            "Time limit (s)",
            "settings.timeLimit",
            "After this long, the best dispatch so far is returned, with its gap."),
    GAP("Gap", "settings.gap", "How near the bound must be, as a share of the cost, to count as proof."),
    LOW_LEVEL(
            "Taguchi low level",
            "settings.taguchi.levels",
            "The first of three starting levels, as a share of each unit's mid-range."),
    MIDDLE_LEVEL("Taguchi middle level", "", "The second starting level."),
    HIGH_LEVEL("Taguchi high level", "", "The third starting level."),
    STEP_RULE(
            "Taguchi step rule",
            "settings.taguchi.stepRule",
            "fixed: move by the step. gradient: move in proportion to the slope."),
    STEP("Taguchi step", "settings.taguchi.step", "How far the levels move when the cost falls or rises across them."),
    SHRINK(
            "Taguchi shrink",
            "settings.taguchi.shrink",
            "What the spread of the levels is multiplied by, around a valley."),
    ROTATION(
            "Taguchi rotation",
            "settings.taguchi.rotation",
            "yes: rotate the array's columns each cycle, which helps to leave local minima."),
    WINDOW("Taguchi stopping window", "settings.taguchi.window", "A run ends after this many cycles without a gain."),
    TOLERANCE(
            "Taguchi stopping tolerance",
            "settings.taguchi.tolerance",
            "The least fall in cost per hour that counts as a gain."),
    MAX_CYCLES("Taguchi most cycles", "settings.taguchi.maxCycles", "A run ends here at the latest.");

    private final String label;
    private final String path;
    private final String help;

    Setting(String label, String path, String help) {
        this.label = label;
        this.path = path;
        this.help = help;
    }

    public String label() {
        return label;
    }

    /** Where the study's rules report a fault in it. */
    public String path() {
        return path;
    }

    public String help() {
        return help;
    }

    /** Empty unless the value is one of a few words. */
    public List<String> choices() {
        return switch (this) {
            case METHOD -> List.of("auto", "taguchi", "exact");
            case STEP_RULE -> List.of("fixed", "gradient");
            case ROTATION -> List.of("yes", "no");
            default -> List.of();
        };
    }

    /** A text or a number. */
    public Object valueIn(Study study) {
        Settings settings = study.settings();
        TaguchiSettings taguchi = settings.taguchi();
        return switch (this) {
            case NAME -> study.name();
            case PERIOD_HOURS -> study.periodHours();
            case METHOD -> settings.method().name().toLowerCase(Locale.ROOT);
            // A cell keeps only 15 digits.
            case SEED ->
                Math.abs((double) settings.seed()) < 1e15
                        ? (Object) (double) settings.seed()
                        : Long.toString(settings.seed());
            case RUNS -> (double) settings.runs();
            case TIME_LIMIT -> settings.timeLimit();
            case GAP -> settings.gap();
            case LOW_LEVEL -> taguchi.lowLevel();
            case MIDDLE_LEVEL -> taguchi.middleLevel();
            case HIGH_LEVEL -> taguchi.highLevel();
            case STEP_RULE -> taguchi.stepRule().name().toLowerCase(Locale.ROOT);
            case STEP -> taguchi.step();
            case SHRINK -> taguchi.shrink();
            case ROTATION -> taguchi.rotation() ? "yes" : "no";
            case WINDOW -> (double) taguchi.window();
            case TOLERANCE -> taguchi.tolerance();
            case MAX_CYCLES -> (double) taguchi.maxCycles();
        };
    }

    public Object usual() {
        return valueIn(Study.of(List.of()));
    }
}
