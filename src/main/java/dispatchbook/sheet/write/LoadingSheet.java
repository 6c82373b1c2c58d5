package dispatchbook.sheet.write;

import static java.util.Objects.requireNonNullElse;

import dispatchbook.model.PeriodDispatch;
import dispatchbook.model.Result;
import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import dispatchbook.sheet.grid.Area;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The Dispatch sheet of one period: a row for each unit. */
final class LoadingSheet {
    static final int HEADER_ROW = 3;
    static final String BALANCE_TOLERANCE = "0.00001";

    private static final int MOST_CHARTED = 150;
    private static final int WIDEST_NAME = 45;

    private LoadingSheet() {}

    static SheetPlan of(Result result) {
        int units = result.study().units().size();
        boolean losses = result.study().losses() != null;
        PeriodDispatch period = result.periods().get(0);
        boolean chartBelow = units <= MOST_CHARTED;
        Rows rows = Rows.ofResult(ResultSheets.title(result, "Dispatch")).skip(1);
        List<Value> header = new ArrayList<>(List.of(Value.of("Unit", Style.HEADER)));
        Stream.of(
                        "Output (MW)",
                        "Min (MW)",
                        "Max (MW)",
                        "Loading",
                        "Fuel",
                        "Cost ($)",
                        "Average cost ($/MWh)",
                        "Incremental cost ($/MWh)")
                .forEach(text -> header.add(Value.of(text, Style.NUMBER_HEADER)));
        List<Integer> widths = new ArrayList<>(List.of(nameWidth(result.study()), 13, 12, 12, 10, 10, 15, 14, 16));
        if (losses) {
            header.add(Value.of("Penalty factor", Style.NUMBER_HEADER));
            widths.add(10);
        }
        header.add(Value.of("Why it is there", Style.NUMBER_HEADER));
        widths.add(27);
        rows.add(header).add(units, i -> unitRow(UnitFigures.of(result, 0, i)));
        int total = rows.size() + 1;
        List<Value> totals = new ArrayList<>(Collections.nCopies(header.size(), Value.of(null, Style.TOTAL_TEXT)));
        totals.set(0, Value.of("Total", Style.TOTAL_TEXT));
        totals.set(1, sum(1, units, period.output().sum(), Style.TOTAL_POWER));
        totals.set(
                2,
                sum(
                        2,
                        units,
                        result.study().units().stream().mapToDouble(Unit::min).sum(),
                        Style.TOTAL_POWER));
        totals.set(
                3,
                sum(
                        3,
                        units,
                        result.study().units().stream()
                                .mapToDouble(unit -> unit.isOut(0) ? 0 : unit.maxIn(0))
                                .sum(),
                        Style.TOTAL_POWER));
        totals.set(6, sum(6, units, result.totalCost(), Style.TOTAL_MONEY));
        rows.add(totals)
                .add(Value.text("Demand"), Value.of(period.demand(), Style.POWER))
                .add(Value.text("Loss"), Value.of(period.loss(), Style.POWER))
                .add(
                        Value.text("Balance check"),
                        balance("B" + total + "-B" + (total + 1) + "-B" + (total + 2), period))
                .add(
                        Value.text("Marginal cost ($/MWh)"),
                        Value.of(
                                requireNonNullElse(period.marginalCost(), "none"),
                                period.marginalCost() == null ? Style.REASON : Style.MONEY));
        Area place = chartBelow
                ? new Area(rows.size() + 1, 0, rows.size() + 20, header.size() - 1)
                : new Area(HEADER_ROW + 1, header.size() + 1, HEADER_ROW + 22, header.size() + 14);
        Chart chart = new Chart(
                Chart.Kind.COLUMNS,
                chartBelow ? "Output against maximum" : "Output against maximum, first " + MOST_CHARTED + " units",
                "Unit",
                "MW",
                new Area(HEADER_ROW + 1, 0, HEADER_ROW + Math.min(units, MOST_CHARTED), 0),
                List.of(
                        new Chart.Series("Max (MW)", 3, "CBD5E1"),
                        new Chart.Series("Output (MW)", 1, Chart.COLOURS.get(0))),
                place);
        return new SheetPlan("Dispatch", widths, HEADER_ROW + 1, 1, rows.size(), rows::get, List.of(chart), List.of());
    }

    private static int nameWidth(Study study) {
        return Math.min(
                WIDEST_NAME,
                Math.max(
                        22,
                        2
                                + study.units().stream()
                                        .mapToInt(unit -> unit.name().length())
                                        .max()
                                        .orElse(0)));
    }

    private static List<Value> unitRow(UnitFigures figures) {
        String name = figures.unit().name();
        List<Value> cells = new ArrayList<>(List.of(
                Value.of(name, name.length() + 2 > WIDEST_NAME ? Style.WRAPPED : Style.TEXT),
                Value.of(figures.output(), Style.POWER),
                Value.of(figures.unit().min(), Style.POWER),
                Value.of(figures.max(), Style.POWER),
                Value.of(figures.loading(), Style.PERCENT),
                Value.of(figures.fuel(), Style.REASON),
                Value.of(figures.cost(), Style.MONEY),
                Value.of(figures.average(), Style.MONEY),
                Value.of(figures.incremental(), Style.MONEY)));
        if (figures.penaltyFactor() != null) {
            cells.add(Value.of(figures.penaltyFactor(), Style.FACTOR));
        }
        cells.add(Value.of(figures.reason().phrase(), Style.REASON));
        return cells;
    }

    static Value sum(int column, int count, double value, Style style) {
        return Value.formula(
                "SUM(" + new Area(HEADER_ROW + 1, column, HEADER_ROW + count, column).address() + ")", value, style);
    }

    static Value balance(String surplus, PeriodDispatch period) {
        boolean holds = Math.abs(period.output().sum() - period.demand() - period.loss())
                < Double.parseDouble(BALANCE_TOLERANCE);
        return Value.formula(
                "IF(ABS(" + surplus + ")<" + BALANCE_TOLERANCE + ",\"Balanced\",\"Not balanced\")",
                holds ? "Balanced" : "Not balanced",
                Style.REASON);
    }
}
