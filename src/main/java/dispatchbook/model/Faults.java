package dispatchbook.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers a study's faults, so that all are reported at once. */
final class Faults {
    private final List<Problem> problems = new ArrayList<>();

    void add(String path, String message) {
        problems.add(Problem.at(path, message));
    }

    /** Requires {@code low <= value <= high} of a value that is given, and says whether that holds. */
    boolean within(String path, String subject, @Nullable Double value, double low, double high) {
        if (value == null || (value >= low && value <= high)) {
            return true;
        }
        String found = value.isNaN() ? "not a number" : Figures.plain(value);
        add(path, subject + " is " + found + ". Enter a number from " + bound(low) + " to " + bound(high) + ".");
        return false;
    }

    boolean power(String path, String subject, @Nullable Double value) {
        return within(path, subject, value, -Limits.POWER_MW, Limits.POWER_MW);
    }

    boolean coefficient(String path, String subject, @Nullable Double value) {
        return within(path, subject, value, -Limits.COEFFICIENT, Limits.COEFFICIENT);
    }

    List<Problem> all() {
        return List.copyOf(problems);
    }

    private static String bound(double value) {
        return value == Math.rint(value) ? Figures.count((long) value) : Figures.plain(value);
    }
}
