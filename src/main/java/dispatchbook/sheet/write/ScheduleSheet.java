package dispatchbook.sheet.write;

import static dispatchbook.sheet.write.LoadingSheet.HEADER_ROW;

import dispatchbook.model.Losses;
import dispatchbook.model.PeriodDispatch;
import dispatchbook.model.Result;
import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import dispatchbook.sheet.grid.Area;
import dispatchbook.sheet.grid.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Dispatch sheet of many periods: a row for each period and a column for each unit. */
final class ScheduleSheet {
    private static final List<String> LEADING = List.of(
            "Period", "Demand (MW)", "Loss (MW)", "Output (MW)", "Balance check", "Cost ($)", "Marginal cost ($/MWh)");
    static final int FIRST_UNIT = LEADING.size();

    /** A week of hours. A longer schedule has its chart beside it, and its reasons in the JSON and on the page. */
    private static final int SHORT = 168;

    private static final int CHART_ROWS = 21;

    private final Result result;
    private final Study study;
    private final int units;
    private final UnitTotals totals;
    private final List<Integer> charted;

    ScheduleSheet(Result result) {
        this.result = result;
        study = result.study();
        units = study.units().size();
        totals = UnitTotals.of(result);
        charted = totals.charted();
    }

    SheetPlan plan() {
        int periods = study.periods();
        int columns = FIRST_UNIT + units + (hasOthers() ? 1 : 0);
        Rows rows = Rows.ofResult(ResultSheets.title(result, "Dispatch"));
        rows.add(Value.of(
                periods <= SHORT
                        ? "Each unit's output in MW. The chart and the reasons are under the table."
                        : "Each unit's output in MW. The chart is to the right of the table.",
                Style.NOTE));
        List<Value> header = header(LEADING);
        if (hasOthers()) {
            header.add(Value.of("Units not named in the chart", Style.NUMBER_HEADER));
        }
        rows.add(header)
                .add(periods, this::periodRow)
                .add(energyRow())
                .add(besideUnits(
                        Value.text("Cost ($)"), i -> Value.of(totals.cost().get(i), Style.MONEY)));
        Area place = periods <= SHORT
                ? new Area(rows.size() + 1, 0, rows.size() + CHART_ROWS, 11)
                : new Area(HEADER_ROW + 1, columns + 1, HEADER_ROW + CHART_ROWS, columns + 16);
        if (periods <= SHORT) {
            rows.skip(CHART_ROWS + 1);
            block(
                    rows,
                    "Why each unit is there",
                    (period, i) -> Value.of(period.reasons().get(i).phrase(), Style.REASON));
            Losses losses = study.losses();
            if (losses != null) {
                block(
                        rows,
                        "Penalty factors",
                        (period, i) -> Value.of(losses.penaltyFactor(i, period.output()), Style.FACTOR));
            }
        }
        List<Integer> widths = IntStream.range(0, Math.max(12, columns))
                .mapToObj(column -> column == 5 ? 17 : 14)
                .toList();
        return new SheetPlan(
                "Dispatch", widths, HEADER_ROW + 1, 1, rows.size(), rows::get, List.of(chart(place)), List.of());
    }

    private boolean hasOthers() {
        return charted.size() < units;
    }

    private List<Value> header(List<String> leading) {
        return Stream.concat(leading.stream(), study.units().stream().map(Unit::name))
                .map(text -> Value.of(text, Style.NUMBER_HEADER))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private List<Value> periodRow(int t) {
        PeriodDispatch period = result.periods().get(t);
        int row = HEADER_ROW + 1 + t;
        List<Value> cells = new ArrayList<>(FIRST_UNIT + units + 1);
        cells.add(Value.of(t + 1.0, Style.WHOLE));
        cells.add(Value.of(period.demand(), Style.POWER));
        cells.add(Value.of(period.loss(), Style.POWER));
        cells.add(Value.formula(
                "SUM(" + new Area(row, FIRST_UNIT, row, FIRST_UNIT + units - 1).address() + ")",
                period.output().sum(),
                Style.POWER));
        cells.add(LoadingSheet.balance(
                Area.address(row, 3) + "-" + Area.address(row, 1) + "-" + Area.address(row, 2), period));
        cells.add(Value.of(period.cost(), Style.MONEY));
        cells.add(Value.of(period.marginalCost(), Style.MONEY));
        period.output().stream().forEach(output -> cells.add(Value.of(output, Style.POWER)));
        if (hasOthers()) {
            String formula = Area.address(row, 3)
                    + charted.stream()
                            .map(i -> "-" + Area.address(row, FIRST_UNIT + i))
                            .collect(Collectors.joining());
            cells.add(Value.formula(
                    formula,
                    period.output().sum()
                            - charted.stream().mapToDouble(period.output()::get).sum(),
                    Style.POWER));
        }
        return cells;
    }

    private List<Value> energyRow() {
        double hours = study.periodHours();
        List<Value> cells = new ArrayList<>(List.of(
                Value.of("Total (MWh, $)", Style.TOTAL_TEXT),
                energy(1, study.demand().sum() * hours),
                energy(
                        2,
                        result.periods().stream()
                                        .mapToDouble(PeriodDispatch::loss)
                                        .sum()
                                * hours),
                energy(3, totals.energy().sum()),
                Value.of(null, Style.TOTAL_TEXT),
                LoadingSheet.sum(5, study.periods(), result.totalCost(), Style.TOTAL_MONEY),
                Value.of(null, Style.TOTAL_TEXT)));
        IntStream.range(0, units)
                .forEach(i -> cells.add(energy(FIRST_UNIT + i, totals.energy().get(i))));
        return cells;
    }

    private Value energy(int column, double value) {
        Value sum = LoadingSheet.sum(column, study.periods(), value, Style.TOTAL_POWER);
        return study.periodHours() == 1
                ? sum
                : Value.formula(sum.formula() + "*" + Cell.digits(study.periodHours()), value, Style.TOTAL_POWER);
    }

    private List<Value> besideUnits(Value first, IntFunction<Value> ofUnit) {
        return IntStream.range(0, FIRST_UNIT + units)
                .mapToObj(column ->
                        column == 0 ? first : column < FIRST_UNIT ? Value.EMPTY : ofUnit.apply(column - FIRST_UNIT))
                .toList();
    }

    private void block(Rows rows, String title, BiFunction<PeriodDispatch, Integer, Value> cell) {
        rows.skip(1)
                .add(Value.of(title, Style.SECTION))
                .add(header(IntStream.range(0, FIRST_UNIT)
                        .mapToObj(column -> column == 0 ? LEADING.get(0) : "")
                        .toList()));
        // Each unit keeps its column, so that the frozen header stays true.
        rows.add(
                study.periods(),
                t -> besideUnits(
                        Value.of(t + 1.0, Style.WHOLE),
                        i -> cell.apply(result.periods().get(t), i)));
    }

    private Chart chart(Area place) {
        List<Chart.Series> series = new ArrayList<>();
        charted.forEach(i -> series.add(
                new Chart.Series(study.units().get(i).name(), FIRST_UNIT + i, Chart.COLOURS.get(series.size()))));
        if (hasOthers()) {
            series.add(new Chart.Series("Other units", FIRST_UNIT + units, Chart.COLOURS.get(series.size())));
        }
        int shown = Math.min(SHORT, study.periods());
        return new Chart(
                Chart.Kind.STACKED_COLUMNS,
                shown < study.periods() ? "Output by unit, first " + shown + " periods" : "Output by unit",
                "Period",
                "MW",
                new Area(HEADER_ROW + 1, 0, HEADER_ROW + shown, 0),
                series,
                place);
    }
}
