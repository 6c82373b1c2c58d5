package dispatchbook.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fleet and the demand that it must meet in each period. {@link StudyRules} says whether it makes sense. */
public record Study(
        String name,
        double periodHours,
        Series demand,
        List<Unit> units,
        @Nullable Losses losses,
        Settings settings) {

    /** How far an output or the balance may be off. */
    public static final double TOLERANCE_MW = 1e-6;

    public Study {
        units = List.copyOf(units);
    }

    /** An unnamed, lossless study of hourly periods, with the default settings. */
    public static Study of(List<Unit> units, double... demand) {
        return new Study("", 1, Series.of(demand), units, null, Settings.DEFAULTS);
    }

    public int periods() {
        return demand.size();
    }

    public Study withSettings(Settings other) {
        return new Study(name, periodHours, demand, units, losses, other);
    }
}
