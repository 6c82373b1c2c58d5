package dispatchbook.sheet.read;

import dispatchbook.model.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The faults and the warnings of one reading, and the cell that each part of the study came from. */
final class Findings {
    private static final int MOST_FAULTS = 500;
    private static final int MOST_WARNINGS = 200;

    final Origins origins = new Origins();
    private final List<Problem> faults = new ArrayList<>();
    private final Set<Spot> faulty = new HashSet<>();
    private final Map<Object, Problem> warnings = new LinkedHashMap<>();

    /** Only a cell's first fault is kept, since the others follow from it. */
    void fault(Spot spot, String message) {
        if (faults.size() < MOST_FAULTS && faulty.add(spot)) {
            faults.add(spot.locate(Problem.of(message)));
        }
    }

    void fault(Problem problem) {
        faults.add(problem);
    }

    void warn(Spot spot, String message) {
        warnOnce(List.of(spot, message), spot, message);
    }

    /** Only the first warning on this subject is kept. */
    void warnOnce(Object subject, Spot spot, String message) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.putIfAbsent(subject, spot.locate(Problem.of(message)));
        } else {
            warnings.putIfAbsent(
                    this,
                    Problem.of("There are more warnings than these " + MOST_WARNINGS
                            + ". Tidy the sheets to see the rest."));
        }
    }

    /** Adds what the study's rules found, less what only repeats a cell that could not be read. */
    void addBroken(List<Problem> rules) {
        boolean unreadable = !faults.isEmpty();
        for (Problem problem : rules) {
            Spot spot = origins.of(problem);
            boolean repeats = unreadable
                    && (problem.message().contains(" is not a number.")
                            || problem.message().contains("NaN MW"));
            if (!repeats && (spot == null || !faulty.contains(spot))) {
                faults.add(origins.locate(problem));
            }
        }
    }

    List<Problem> faults() {
        return List.copyOf(faults);
    }

    List<Problem> warnings() {
        return List.copyOf(warnings.values());
    }
}
