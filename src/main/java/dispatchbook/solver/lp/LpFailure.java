package dispatchbook.solver.lp;

/** A linear program was left unsolved. The search goes on without it, or says why it cannot. */
public final class LpFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean timeUp;

    LpFailure(String message, boolean timeUp) {
        super(message, null, false, false);
        this.timeUp = timeUp;
    }

    /** Whether the search gave up waiting, and the solver itself is sound. */
    public boolean isTimeUp() {
        return timeUp;
    }
}
