package dispatchbook.server.view;

import static dispatchbook.server.view.Shapes.object;

import dispatchbook.json.Json;
import dispatchbook.model.Outcome;
import dispatchbook.model.PeriodDispatch;
import dispatchbook.model.Progress;
import dispatchbook.model.Reason;
import dispatchbook.model.Refusal;
import dispatchbook.model.Result;
import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import dispatchbook.sheet.write.Spread;
import dispatchbook.sheet.write.UnitFigures;
import dispatchbook.sheet.write.UnitTotals;
import dispatchbook.sheet.write.Verdict;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job's progress and its outcome. */
public final class ResultView {
    /** Up to this many unit-periods, every period's figures come at once, and so outlive the job. */
    private static final int MOST_AT_ONCE = 20_000;

    private static final int MOST_CURVES = 60;

    private ResultView() {}

    public static Object status(String id, String state, @Nullable Progress progress) {
        return object(
                "id",
                id,
                "state",
                state,
                "progress",
                progress == null
                        ? null
                        : object(
                                "stage",
                                Json.word(progress.stage()),
                                "label",
                                Verdict.stage(progress.stage()),
                                "seconds",
                                progress.seconds(),
                                "done",
                                progress.done(),
                                "bestCost",
                                progress.bestCost(),
                                "lowerBound",
                                progress.lowerBound()));
    }

    public static Object of(Outcome outcome) {
        if (outcome instanceof Refusal refusal) {
            return object(
                    "status",
                    refusal.kind() == Refusal.Kind.TOO_LARGE ? "invalid" : Json.word(refusal.kind()),
                    "problems",
                    Shapes.problems(refusal.problems()));
        }
        Result result = (Result) outcome;
        Study study = result.study();
        UnitTotals totals = UnitTotals.of(result);
        return object(
                "status", result.isOptimal() ? "optimal" : "feasible",
                "sentence", Verdict.sentence(result),
                "taguchi", Verdict.taguchi(result),
                "totalCost", result.totalCost(),
                "hours", study.periods() * study.periodHours(),
                "solveSeconds", result.solveSeconds(),
                "warnings", Shapes.problems(result.warnings()),
                "units",
                        Shapes.lazily(
                                study.units().size(), i -> unit(study.units().get(i), i, totals)),
                "demand", study.demand().toArray(),
                "prices",
                        result.periods().stream()
                                .map(PeriodDispatch::marginalCost)
                                .toList(),
                "stack", stack(result, totals.charted()),
                "periods",
                        Shapes.lazily(
                                (long) study.units().size() * study.periods() <= MOST_AT_ONCE ? study.periods() : 1,
                                t -> period(result, t)),
                "convergence",
                        result.convergence().stream()
                                .map(step -> object(
                                        "stage",
                                        Verdict.stage(step.stage()),
                                        "step",
                                        step.step(),
                                        "cycleCost",
                                        step.cycleCost(),
                                        "bestCost",
                                        step.bestCost(),
                                        "lowerBound",
                                        step.lowerBound()))
                                .toList(),
                "spread", result.runs().size() < 2 ? null : Spread.of(result.runs()));
    }

    private static Object unit(Unit unit, int index, UnitTotals totals) {
        return object(
                "name",
                unit.name(),
                "min",
                unit.min(),
                "max",
                unit.max(),
                "zones",
                Shapes.zones(unit),
                "energy",
                totals.energy().get(index),
                "cost",
                totals.cost().get(index),
                "curve",
                index < MOST_CURVES ? CurveView.of(unit) : null);
    }

    private static List<Object> stack(Result result, List<Integer> charted) {
        List<Object> series = new ArrayList<>();
        List<Unit> units = result.study().units();
        charted.forEach(i -> series.add(object(
                "name",
                units.get(i).name(),
                "output",
                result.periods().stream()
                        .mapToDouble(period -> period.output().get(i))
                        .toArray())));
        if (charted.size() < units.size()) {
            series.add(object(
                    "name",
                    "Other units",
                    "output",
                    result.periods().stream()
                            .mapToDouble(period -> period.output().sum()
                                    - charted.stream()
                                            .mapToDouble(period.output()::get)
                                            .sum())
                            .toArray()));
        }
        return series;
    }

    /** The period counts from 0. */
    public static Object period(Result result, int period) {
        PeriodDispatch dispatch = result.periods().get(period);
        return object(
                "loss",
                dispatch.loss(),
                "cost",
                dispatch.cost(),
                "output",
                dispatch.output().sum(),
                "units",
                Shapes.lazily(dispatch.output().size(), i -> {
                    UnitFigures unit = UnitFigures.of(result, period, i);
                    return object(
                            "output",
                            unit.output(),
                            "max",
                            unit.max(),
                            "fuel",
                            unit.fuel(),
                            "cost",
                            unit.cost(),
                            "perHour",
                            unit.cost() / result.study().periodHours(),
                            "average",
                            unit.average(),
                            "incremental",
                            unit.incremental(),
                            "penaltyFactor",
                            unit.penaltyFactor(),
                            "reason",
                            unit.reason().phrase(),
                            "marginal",
                            unit.reason() == Reason.MARGINAL);
                }));
    }
}
