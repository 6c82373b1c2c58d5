package dispatchbook.benchmark;

import dispatchbook.model.ConvergenceStep;
import dispatchbook.model.Method;
import dispatchbook.model.Result;
import dispatchbook.model.Settings;
import dispatchbook.model.Study;
import dispatchbook.model.TaguchiSettings;
import dispatchbook.sheet.write.Spread;
import dispatchbook.support.Cases;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** Repeats the experiments of Liu and Cai 2005, section V. */
final class Paper {
    private static final TaguchiSettings USUAL = TaguchiSettings.DEFAULTS;

    private Paper() {}

    static void print() {
        Result three = taguchi(Cases.named("valve3"), USUAL);
        Measure.head("Table III", "Outputs (MW)", "Cost");
        Measure.row("3 units | %s | %,.2f", outputs(three), three.totalCost());
        Measure.head("Table IV", "Best", "Mean", "Worst");
        Result forty = taguchi(Cases.named("valve40"), USUAL);
        spread("Defaults", forty);
        spread(
                "Gradient step",
                taguchi(
                        Cases.named("valve40"),
                        varied(0.5, 0.8, 1.2, TaguchiSettings.StepRule.GRADIENT, true, USUAL.window())));
        spread(
                "Printed stopping rule",
                taguchi(Cases.named("valve40"), varied(0.5, 0.8, 1.2, USUAL.stepRule(), true, 0)));
        spread(
                "No rotation",
                taguchi(Cases.named("valve40"), varied(0.5, 0.8, 1.2, USUAL.stepRule(), false, USUAL.window())));
        Measure.head("Table V: cost from", "Runs");
        forty.runs().stream()
                .collect(Collectors.groupingBy(cost -> 500 * (long) (cost / 500), TreeMap::new, Collectors.counting()))
                .forEach((from, runs) -> Measure.row("%,d | %d", from, runs));
        Measure.head("Table VI: demand", "Outputs (MW)", "Cost", "Proven optimum");
        for (double demand : new double[] {2400, 2700}) {
            Result fuels = taguchi(fuels(demand), USUAL);
            Measure.row(
                    "%.0f | %s | %.2f | %.2f",
                    demand,
                    outputs(fuels),
                    fuels.totalCost(),
                    Cases.solve(fuels(demand)).totalCost());
        }
        Measure.head("Figures 2 and 3", "Cycle 1", "10", "50", "100", "Best", "Mean", "Cycles of the best run");
        trace("Levels 0.5, 0.8, 1.2", USUAL);
        trace("Levels 0.2, 0.5, 0.8", varied(0.2, 0.5, 0.8, USUAL.stepRule(), true, USUAL.window()));
        trace("Levels 1.2, 1.5, 1.8", varied(1.2, 1.5, 1.8, USUAL.stepRule(), true, USUAL.window()));
        trace("No rotation", varied(0.5, 0.8, 1.2, USUAL.stepRule(), false, USUAL.window()));
    }

    private static Study fuels(double demand) {
        return Study.of(Cases.named("fuels10").units(), demand);
    }

    private static TaguchiSettings varied(
            double low, double middle, double high, TaguchiSettings.StepRule rule, boolean rotation, int window) {
        return new TaguchiSettings(
                low,
                middle,
                high,
                rule,
                USUAL.step(),
                USUAL.shrink(),
                rotation,
                window,
                USUAL.tolerance(),
                USUAL.maxCycles());
    }

    private static Result taguchi(Study study, TaguchiSettings settings) {
        return Cases.solve(study.withSettings(new Settings(Method.TAGUCHI, 1, 100, 600, 1e-8, settings)));
    }

    private static String outputs(Result result) {
        return result.periods().get(0).output().stream()
                .mapToObj(output -> String.format(Locale.ROOT, "%.2f", output))
                .collect(Collectors.joining(", "));
    }

    private static void spread(String title, Result result) {
        Spread spread = Spread.of(result.runs());
        Measure.row("%s | %,.2f | %,.2f | %,.2f", title, spread.best(), spread.mean(), spread.worst());
    }

    private static void trace(String title, TaguchiSettings settings) {
        Result result = taguchi(fuels(2400), settings);
        List<ConvergenceStep> steps = result.convergence();
        IntToDoubleFunction at = cycle -> steps.stream()
                .filter(step -> step.step() <= cycle)
                .reduce((first, second) -> second)
                .orElseThrow()
                .cycleCost();
        Measure.row(
                "%s | %.2f | %.2f | %.2f | %.2f | %.2f | %.2f | %d",
                title,
                at.applyAsDouble(1),
                at.applyAsDouble(10),
                at.applyAsDouble(50),
                at.applyAsDouble(100),
                result.totalCost(),
                Spread.of(result.runs()).mean(),
                steps.get(steps.size() - 1).step());
    }
}
