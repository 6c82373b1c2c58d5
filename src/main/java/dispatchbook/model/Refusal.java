package dispatchbook.model;

import java.util.List;
import java.util.stream.Stream;

/** Why there is no dispatch. */
public record Refusal(Kind kind, List<Problem> problems) implements Outcome {

    private static final int MOST_PROBLEMS = 500;

    public Refusal {
        if (problems.size() > MOST_PROBLEMS + 1) {
            Problem rest = Problem.of("There are " + Figures.count(problems.size() - MOST_PROBLEMS)
                    + " more problems. Mend these first.");
            problems = Stream.concat(problems.stream().limit(MOST_PROBLEMS), Stream.of(rest))
                    .toList();
        }
        problems = List.copyOf(problems);
    }

    public static Refusal of(Kind kind, Problem problem) {
        return new Refusal(kind, List.of(problem));
    }

    /** The kinds of refusal. */
    public enum Kind {
        /** The input has faults. */
        INVALID,
        /** The input passes one of the size {@link Limits}. Users see it as invalid. */
        TOO_LARGE,
        /** It is certain that no dispatch exists. */
        INFEASIBLE,
        /** The search ended with nothing. */
        UNSOLVED
    }
}
