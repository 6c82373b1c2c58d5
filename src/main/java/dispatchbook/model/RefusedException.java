package dispatchbook.model;

/** Carries a {@link Refusal} out of work that cannot go on. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Refusal refusal;

    public RefusedException(Refusal refusal) {
        super(refusal.problems().get(0).message(), null, false, false);
        this.refusal = refusal;
    }

    public RefusedException(Refusal.Kind kind, Problem problem) {
        this(Refusal.of(kind, problem));
    }

    public Refusal refusal() {
        return refusal;
    }
}
