package dispatchbook.solver.taguchi;

import dispatchbook.model.TaguchiSettings;
import java.util.SplittableRandom;

/** The three levels of every unit's factor, and the trend analysis that moves them (the paper's Figure 1). */
final class Factors {
    private static final double LEAST_LEVEL = 1e-6;

    /** A gradient step is at most this many fixed steps. */
    private static final double LONGEST_STRIDE = 5;

    private final TaguchiSettings settings;

    /** Factor i's levels are at 3i, 3i + 1 and 3i + 2. */
    final double[] levels;

    Factors(int count, TaguchiSettings settings) {
        this.settings = settings;
        levels = new double[3 * count];
        for (int at = 0; at < levels.length; at += 3) {
            levels[at] = settings.lowLevel();
            levels[at + 1] = settings.middleLevel();
            levels[at + 2] = settings.highLevel();
        }
    }

    /** Moves every factor, given each level's summed cost (equation 7). */
    void follow(double[] sums, SplittableRandom random) {
        boolean byGradient = settings.stepRule() == TaguchiSettings.StepRule.GRADIENT;
        double meanGradient = 0;
        for (int at = 0; byGradient && at < levels.length; at += 3) {
            meanGradient += 3 * gradient(sums, at) / levels.length;
        }
        for (int at = 0; at < levels.length; at += 3) {
            double first = sums[at] - sums[at + 1];
            double last = sums[at + 2] - sums[at + 1];
            if (first > 0 && last > 0) {
                recentre(at, first, last);
            } else if ((first < 0 && last < 0) || first == last) {
                shift(at, random.nextBoolean() ? settings.step() : -settings.step());
            } else {
                double stride = meanGradient > 0 ? Math.min(LONGEST_STRIDE, gradient(sums, at) / meanGradient) : 1;
                shift(at, Math.signum(first - last) * stride * settings.step());
            }
        }
    }

    /** The size of equation 8, without the constant 3/(2M): the paper gives no gain, so only ratios are used. */
    private double gradient(double[] sums, int at) {
        return Math.abs(sums[at + 2] - sums[at]) / Math.max(1e-12, (levels[at + 2] - levels[at]) / 2);
    }

    /** Equations 9 to 11: centres the levels on the parabola's vertex, and draws them closer. */
    private void recentre(int at, double first, double last) {
        double below = levels[at + 1] - levels[at];
        double above = levels[at + 2] - levels[at + 1];
        double denominator = 2 * (first * above + last * below);
        double centre =
                levels[at + 1] + (denominator > 0 ? (first * above * above - last * below * below) / denominator : 0);
        double half = settings.shrink() * (below + above) / 2;
        levels[at] = centre - half;
        levels[at + 1] = centre;
        levels[at + 2] = centre + half;
        shift(at, 0);
    }

    private void shift(int at, double wanted) {
        double change = Math.max(wanted, LEAST_LEVEL - levels[at]);
        levels[at] += change;
        levels[at + 1] += change;
        levels[at + 2] += change;
    }
}
