package dispatchbook.sheet.write;

import static java.util.Objects.requireNonNullElse;

import dispatchbook.model.Figures;
import dispatchbook.model.PeriodDispatch;
import dispatchbook.model.Result;
import dispatchbook.model.Study;
import dispatchbook.sheet.Field;
import dispatchbook.sheet.Role;
import dispatchbook.sheet.Setting;
import dispatchbook.sheet.read.TableReading;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The answer in a sentence, the warnings, the settings, and what was read. */
final class SummarySheet {
    private SummarySheet() {}

    static SheetPlan of(Result result, List<TableReading> tables) {
        Study study = result.study();
        Rows rows = Rows.ofResult(ResultSheets.title(result, "Summary")).skip(1);
        rows.add(Value.of("Result", Style.VERDICT), Value.of(Verdict.sentence(result), Style.VERDICT));
        rows.add(Value.text("Total cost ($)"), Value.of(result.totalCost(), Style.LEFT_MONEY));
        line(
                rows,
                "Status",
                result.isOptimal()
                        ? "Optimal: no dispatch is cheaper."
                        : "Feasible: every limit holds, but a cheaper dispatch may exist.");
        rows.add(
                Value.text("Lower bound ($)"),
                Value.of(requireNonNullElse(result.lowerBound(), "None is known."), Style.LEFT_MONEY));
        line(rows, "Taguchi method", Verdict.taguchi(result));
        line(
                rows,
                "Study",
                count(study.units().size(), "unit") + ", " + count(study.periods(), "period") + " of "
                        + Figures.plain(study.periodHours()) + " h.");
        rows.add(
                Value.text("Energy served (MWh)"),
                Value.of(study.demand().sum() * study.periodHours(), Style.LEFT_MONEY));
        if (study.losses() != null) {
            rows.add(
                    Value.text("Energy lost (MWh)"),
                    Value.of(
                            result.periods().stream()
                                            .mapToDouble(PeriodDispatch::loss)
                                            .sum()
                                    * study.periodHours(),
                            Style.LEFT_MONEY));
        }
        line(rows, "Time to solve", String.format(Locale.ROOT, "%.3f s", result.solveSeconds()));
        section(rows, "Warnings");
        result.warnings()
                .forEach(warning -> line(
                        rows,
                        warning.locatedAt(
                                        warning.sheet() == null
                                                        || warning.sheet().isEmpty()
                                                ? warning.file()
                                                : null,
                                        warning.sheet(),
                                        warning.cell())
                                .place(),
                        warning.message()));
        line(rows, "None", result.warnings().isEmpty() ? "Nothing was guessed or left out." : "");
        section(rows, "Settings");
        for (Setting setting : Setting.values()) {
            if (setting != Setting.NAME
                    && (!result.runs().isEmpty() || !setting.label().startsWith("Taguchi"))) {
                rows.add(Value.text(setting.label()), Value.of(setting.valueIn(study), Style.LEFT));
            }
        }
        if (!tables.isEmpty()) {
            section(rows, "What was read");
            tables.forEach(table -> line(rows, table.place(), describe(table)));
        }
        return new SheetPlan("Summary", List.of(28, 100), 0, 0, rows.size(), rows::get, List.of(), List.of());
    }

    private static String describe(TableReading table) {
        if (table.role() == Role.UNUSED
                || table.role() == Role.AVAILABILITY
                || table.columns().isEmpty()) {
            return table.role().label() + ".";
        }
        return table.role().label() + ", " + count(table.records(), table.turned() ? "column" : "row") + ". "
                + table.columns().stream()
                        .filter(column -> column.field() != Field.UNUSED)
                        .map(column -> column.cell()
                                + (column.header().equals(column.field().label())
                                                || column.header().isEmpty()
                                        ? ""
                                        : " \"" + column.header() + "\"")
                                + " → " + column.field().label() + (column.guessed() ? ", a guess" : ""))
                        .collect(Collectors.joining("; "))
                + ".";
    }

    private static String count(int number, String noun) {
        return Figures.count(number) + " " + noun + (number == 1 ? "" : "s");
    }

    private static void section(Rows rows, String title) {
        rows.skip(1).add(Value.of(title, Style.SECTION));
    }

    private static void line(Rows rows, String label, String text) {
        if (!text.isEmpty()) {
            rows.add(Value.of(label, Style.WRAPPED), Value.of(text, Style.WRAPPED));
        }
    }
}
