package dispatchbook.model;

/**
 * The parameters of Liu and Cai's method.
 *
 * @param lowLevel the first of the three levels that every factor starts with
 * @param step how far the levels move on a falling or rising trend
 * @param shrink what a valley multiplies the spread of the levels by
 * @param rotation whether the array's columns rotate by one each cycle
 * @param window a run stops after this many cycles without an improvement of {@code tolerance}; 0 selects the paper's
 *     printed rule, which compares each cycle with the one before
 * @param tolerance the least fall in cost per hour that counts as an improvement
 */
public record TaguchiSettings(
        double lowLevel,
        double middleLevel,
        double highLevel,
        StepRule stepRule,
        double step,
        double shrink,
        boolean rotation,
        int window,
        double tolerance,
        int maxCycles) {

    public static final TaguchiSettings DEFAULTS =
            new TaguchiSettings(0.5, 0.8, 1.2, StepRule.FIXED, 0.01, 0.9, true, 100, 0.01, 5000);

    /** How far a factor moves on a falling or rising trend. */
    public enum StepRule {
        /** By the step itself. */
        FIXED,
        /** In proportion to the gradient of the paper's equation 8. */
        GRADIENT
    }
}
