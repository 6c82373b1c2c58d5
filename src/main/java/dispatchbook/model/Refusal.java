package dispatchbook.model;

import java.util.List;

/** Why there is no dispatch. */
public record Refusal(Kind kind, List<Problem> problems) implements Outcome {

    public Refusal {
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
