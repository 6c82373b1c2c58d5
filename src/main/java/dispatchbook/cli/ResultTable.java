package dispatchbook.cli;

import static java.util.Objects.requireNonNullElse;

import dispatchbook.model.Figures;
import dispatchbook.model.PeriodDispatch;
import dispatchbook.model.Result;
import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import dispatchbook.sheet.write.Spread;
import dispatchbook.sheet.write.UnitFigures;
import dispatchbook.sheet.write.UnitTotals;
import dispatchbook.sheet.write.Verdict;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints a result for a person. It holds no timing, so it is the same from run to run. */
final class ResultTable {
    /** More units than this do not fit across a terminal, so they get a table of totals instead. */
    private static final int MOST_UNIT_COLUMNS = 12;

    private final Result result;
    private final Study study;
    private final PrintStream out;

    ResultTable(Result result, PrintStream out) {
        this.result = result;
        this.study = result.study();
        this.out = out;
    }

    void print() {
        if (study.periods() == 1) {
            printUnits();
        } else {
            printPeriods();
        }
        out.println();
        out.println(Verdict.sentence(result));
        if (!result.runs().isEmpty()) {
            out.println(Verdict.taguchi(result));
        }
        if (result.runs().size() > 1) {
            Spread spread = Spread.of(result.runs());
            out.printf(
                    "%nTaguchi runs: best %s, mean %s, worst %s%n",
                    money(spread.best()), money(spread.mean()), money(spread.worst()));
            table(
                    List.of("From", "Up to", "Runs"),
                    spread.ranges().stream()
                            .map(range ->
                                    List.of(money(range.from()), money(range.to()), Integer.toString(range.runs()))));
        }
        result.warnings().forEach(warning -> out.println("Warning: " + Terminal.line(warning)));
    }

    private void printUnits() {
        PeriodDispatch period = result.periods().get(0);
        Stream<List<String>> units = IntStream.range(0, study.units().size())
                .mapToObj(i -> UnitFigures.of(result, 0, i))
                .map(unit -> List.of(
                        unit.unit().name(),
                        power(unit.output()),
                        power(unit.unit().min()),
                        power(unit.max()),
                        requireNonNullElse(unit.fuel(), ""),
                        money(unit.cost()),
                        money(unit.incremental()),
                        unit.penaltyFactor() == null ? "" : String.format(Locale.ROOT, "%.4f", unit.penaltyFactor()),
                        unit.reason().phrase()));
        table(
                List.of("Unit", "Output MW", "Min", "Max", "Fuel", "Cost", "Incremental", "Penalty", "Why"),
                Stream.concat(
                        units,
                        Stream.of(List.of(
                                "Total",
                                power(period.output().sum()),
                                "",
                                "",
                                "",
                                money(result.totalCost()),
                                "",
                                "",
                                study.losses() == null ? "" : "Loss " + power(period.loss()) + " MW"))));
    }

    private void printPeriods() {
        int shown = study.units().size() <= MOST_UNIT_COLUMNS ? study.units().size() : 0;
        table(
                Stream.concat(
                                Stream.of("Period", "Demand MW", "Loss MW", "Cost", "Marginal"),
                                study.units().stream().limit(shown).map(Unit::name))
                        .toList(),
                IntStream.range(0, study.periods()).mapToObj(t -> {
                    PeriodDispatch period = result.periods().get(t);
                    return Stream.concat(
                                    Stream.of(
                                            Integer.toString(t + 1),
                                            power(period.demand()),
                                            study.losses() == null ? "" : power(period.loss()),
                                            money(period.cost()),
                                            money(period.marginalCost())),
                                    period.output().stream().limit(shown).mapToObj(ResultTable::power))
                            .toList();
                }));
        UnitTotals totals = UnitTotals.of(result);
        out.println();
        table(
                List.of("Unit", "Energy MWh", "Cost"),
                IntStream.range(0, study.units().size())
                        .mapToObj(i -> List.of(
                                study.units().get(i).name(),
                                power(totals.energy().get(i)),
                                money(totals.cost().get(i)))));
    }

    /** Leaves out the columns that are empty. */
    private void table(List<String> header, Stream<List<String>> body) {
        List<List<String>> rows = Stream.concat(Stream.of(header), body).toList();
        int[] columns = IntStream.range(0, header.size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        int[] widths = IntStream.range(0, header.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int column : columns) {
                String gap = " ".repeat(widths[column] - row.get(column).length());
                line.add(
                        List.of("Unit", "Fuel", "Why").contains(header.get(column))
                                ? row.get(column) + gap
                                : gap + row.get(column));
            }
            out.println(Terminal.printable(line.toString().stripTrailing()));
        }
    }

    private static String power(double megawatts) {
        return String.format(Locale.ROOT, "%.3f", Math.abs(megawatts) < 0.0005 ? 0 : megawatts);
    }

    private static String money(@Nullable Double amount) {
        return amount == null ? "" : Figures.money(amount);
    }
}
