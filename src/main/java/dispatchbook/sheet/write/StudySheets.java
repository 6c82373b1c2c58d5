package dispatchbook.sheet.write;

import static dispatchbook.sheet.Field.*;
import static java.util.Objects.requireNonNull;

import dispatchbook.model.CostTerms;
import dispatchbook.model.Curve;
import dispatchbook.model.Losses;
import dispatchbook.model.Segment;
import dispatchbook.model.Series;
import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import dispatchbook.model.UnitStatus;
import dispatchbook.sheet.Field;
import dispatchbook.sheet.Role;
import dispatchbook.sheet.Setting;
import dispatchbook.sheet.grid.Area;
import dispatchbook.sheet.grid.Cell;
import dispatchbook.sheet.grid.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study in the product's own layout. Reading these sheets gives the same study back. */
public final class StudySheets {
    private static final int ROWS_WITH_RULES = 1_000;
    private static final Set<Field> ALWAYS =
            EnumSet.of(NAME, MIN, MAX, CONSTANT, LINEAR, QUADRATIC, FUEL, FROM, TO, OUTPUT, TOTAL_COST, PERIOD, DEMAND);
    private static final Set<Field> WORDS = EnumSet.of(NAME, FUEL, STATUS, ZONES, PERIOD);

    private final Study study;
    private final boolean complete;

    private StudySheets(Study study, boolean complete) {
        this.study = study;
        this.complete = complete;
    }

    /** Only the sheets and columns that the study needs. */
    public static List<SheetPlan> of(Study study) {
        return new StudySheets(study, false).sheets();
    }

    /** Every sheet and every column, filled or not. */
    public static List<SheetPlan> complete(Study study) {
        return new StudySheets(study, true).sheets();
    }

    /** The study's sheets, marked so that they are read in place of the others in their workbook. */
    public static List<SheetPlan> edited(Study study) {
        return of(study).stream()
                .map(sheet -> {
                    Rows rows = new Rows()
                            .add(Value.of(sheet.name(), Style.TITLE))
                            .add(Value.of(Grid.STUDY_MARK, Style.NOTE))
                            .skip(1)
                            .add(sheet.rowCount(), sheet.rows());
                    return new SheetPlan(
                            sheet.name() + " (edited)",
                            sheet.widths(),
                            4,
                            sheet.frozenColumns(),
                            rows.size(),
                            rows::get,
                            List.of(),
                            List.of());
                })
                .toList();
    }

    private List<SheetPlan> sheets() {
        List<Map<Field, Object>> fuels = new ArrayList<>();
        List<Map<Field, Object>> points = new ArrayList<>();
        for (Unit unit : study.units()) {
            if (unit.curve() instanceof Curve.Fuels curve) {
                curve.segments().forEach(segment -> fuels.add(fuelRow(unit, segment)));
            } else if (unit.curve() instanceof Curve.Points curve) {
                curve.points()
                        .forEach(point -> points.add(
                                Map.of(NAME, unit.name(), OUTPUT, point.output(), TOTAL_COST, point.cost())));
            }
        }
        List<SheetPlan> sheets = List.of(
                table(
                        Role.UNITS,
                        study.units().stream().map(StudySheets::unitRow).toList()),
                table(
                        Role.DEMAND,
                        IntStream.range(0, study.periods())
                                .mapToObj(t -> Map.<Field, Object>of(
                                        PERIOD, t + 1.0, DEMAND, study.demand().get(t)))
                                .toList()),
                table(Role.FUELS, fuels),
                table(Role.POINTS, points),
                availability(),
                losses(),
                settings());
        boolean usualSettings = Arrays.stream(Setting.values())
                .allMatch(setting -> setting.valueIn(study).equals(setting.usual()));
        return sheets.stream()
                .filter(sheet -> complete
                        || (sheet.rowCount() > 1
                                && !(usualSettings && sheet.name().equals(Role.SETTINGS.label()))))
                .toList();
    }

    private static Map<Field, Object> unitRow(Unit unit) {
        Map<Field, Object> row = new EnumMap<>(Map.of(NAME, unit.name(), MIN, unit.min(), MAX, unit.max()));
        if (unit.curve() instanceof Curve.Formula formula) {
            putTerms(row, formula.terms());
        }
        put(row, FUEL_PRICE, unit.fuelPrice() == 1 ? null : unit.fuelPrice());
        put(row, VARIABLE_COST, unit.variableCost() == 0 ? null : unit.variableCost());
        put(
                row,
                STATUS,
                unit.status() == UnitStatus.ON ? null : unit.status().name().toLowerCase(Locale.ROOT));
        put(
                row,
                ZONES,
                unit.zones().isEmpty()
                        ? null
                        : unit.zones().stream()
                                .map(zone -> Cell.digits(zone.from()) + " to " + Cell.digits(zone.to()))
                                .collect(Collectors.joining("; ")));
        put(row, INITIAL, unit.initial());
        put(row, RAMP_UP, unit.rampUp());
        put(row, RAMP_DOWN, unit.rampDown());
        return row;
    }

    private static Map<Field, Object> fuelRow(Unit unit, Segment segment) {
        Map<Field, Object> row = new EnumMap<>(Map.of(NAME, unit.name(), FROM, segment.from(), TO, segment.to()));
        put(row, FUEL, segment.fuel());
        put(row, FUEL_PRICE, segment.fuelPrice());
        putTerms(row, segment.terms());
        return row;
    }

    private static void putTerms(Map<Field, Object> row, CostTerms terms) {
        row.putAll(Map.of(CONSTANT, terms.constant(), LINEAR, terms.linear(), QUADRATIC, terms.quadratic()));
        put(row, CUBIC, terms.cubic() == 0 ? null : terms.cubic());
        if (terms.valveAmplitude() != 0 || terms.valveFrequency() != 0) {
            row.putAll(Map.of(VALVE_AMPLITUDE, terms.valveAmplitude(), VALVE_FREQUENCY, terms.valveFrequency()));
        }
    }

    private static void put(Map<Field, Object> row, Field field, @Nullable Object value) {
        if (value != null) {
            row.put(field, value);
        }
    }

    private SheetPlan table(Role role, List<Map<Field, Object>> records) {
        List<Field> fields = role.fields().stream()
                .filter(field ->
                        complete || ALWAYS.contains(field) || records.stream().anyMatch(row -> row.containsKey(field)))
                .toList();
        Rows rows = new Rows()
                .add(fields.stream()
                        .map(field -> Value.of(
                                field.label(),
                                WORDS.contains(field) && field != PERIOD ? Style.HEADER : Style.NUMBER_HEADER))
                        .toList());
        rows.add(
                records.size(),
                k -> fields.stream()
                        .map(field -> Value.of(records.get(k).get(field), Style.PLAIN))
                        .toList());
        List<SheetPlan.Rule> rules = IntStream.range(0, fields.size())
                .mapToObj(column -> {
                    Field field = fields.get(column);
                    return new SheetPlan.Rule(
                            new Area(1, column, records.size() + ROWS_WITH_RULES, column),
                            field.label(),
                            field.help(),
                            field == STATUS ? List.of("on", "off", "auto") : List.of(),
                            !WORDS.contains(field));
                })
                .toList();
        return new SheetPlan(
                role.label(),
                fields.stream()
                        .map(field -> field == ZONES ? 36 : field == NAME ? 18 : 16)
                        .toList(),
                1,
                1,
                rows.size(),
                rows::get,
                List.of(),
                rules);
    }

    private SheetPlan availability() {
        List<Unit> limited =
                study.units().stream().filter(unit -> unit.available() != null).toList();
        Rows rows = new Rows()
                .add(line(
                        Value.of(PERIOD.label(), Style.NUMBER_HEADER),
                        limited.stream().map(unit -> Value.of(unit.name() + " (MW)", Style.NUMBER_HEADER))));
        rows.add(
                limited.isEmpty() ? 0 : study.periods(),
                t -> line(
                        Value.of(t + 1.0, Style.PLAIN),
                        limited.stream()
                                .map(unit -> Value.of(
                                        requireNonNull(unit.available()).get(t), Style.PLAIN))));
        return matrix(Role.AVAILABILITY, limited.size(), rows);
    }

    private SheetPlan losses() {
        Losses losses = study.losses();
        List<Unit> units = losses == null ? List.of() : study.units();
        Rows rows = new Rows()
                .add(line(
                        Value.of("B (1/MW)", Style.HEADER),
                        units.stream().map(unit -> Value.of(unit.name(), Style.NUMBER_HEADER))));
        if (losses != null) {
            rows.add(units.size(), i -> numbers(units.get(i).name(), losses.b().get(i)))
                    .add(numbers("B0", losses.b0()))
                    .add(numbers("B00 (MW)", Series.of(losses.b00())));
        }
        return matrix(Role.LOSSES, units.size(), rows);
    }

    private static SheetPlan matrix(Role role, int columns, Rows rows) {
        SheetPlan.Rule note = new SheetPlan.Rule(new Area(0, 0, 0, 0), role.label(), role.help(), List.of(), false);
        return new SheetPlan(
                role.label(),
                Collections.nCopies(columns + 1, 14),
                1,
                1,
                rows.size(),
                rows::get,
                List.of(),
                List.of(note));
    }

    private static List<Value> numbers(String label, Series values) {
        return line(Value.text(label), values.stream().mapToObj(value -> Value.of(value, Style.PLAIN)));
    }

    private static List<Value> line(Value first, Stream<Value> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }

    private SheetPlan settings() {
        Rows rows = new Rows()
                .add(Stream.of("Setting", "Value", "Meaning")
                        .map(text -> Value.of(text, Style.HEADER))
                        .toList());
        List<SheetPlan.Rule> rules = new ArrayList<>();
        for (Setting setting : Setting.values()) {
            // A length that is left blank lets time stamps set it.
            Object value = setting == Setting.PERIOD_HOURS && study.periodHours() == 1 ? null : setting.valueIn(study);
            rules.add(new SheetPlan.Rule(
                    new Area(rows.size(), 1, rows.size(), 1),
                    setting.label(),
                    setting.help(),
                    setting.choices(),
                    setting.usual() instanceof Double));
            rows.add(Value.text(setting.label()), Value.of(value, Style.LEFT), Value.of(setting.help(), Style.NOTE));
        }
        return new SheetPlan(
                Role.SETTINGS.label(), List.of(28, 36, 80), 1, 0, rows.size(), rows::get, List.of(), rules);
    }

    /** One text to a row, so that the reader takes none of it for a table. */
    public static SheetPlan notes(String title, String source) {
        Rows rows = new Rows().add(Value.of(title, Style.TITLE)).add(Value.of(source, Style.WRAPPED));
        for (Role role : Role.OWN_SHEETS) {
            rows.skip(1)
                    .add(Value.of("The sheet " + role.label(), Style.SECTION))
                    .add(Value.of(role.help(), Style.WRAPPED));
            role.fields().stream()
                    .filter(field -> role == Role.UNITS || !Role.UNITS.fields().contains(field))
                    .forEach(field -> rows.add(Value.of("•  " + field.label() + ":  " + field.help(), Style.WRAPPED)));
        }
        return new SheetPlan("Notes", List.of(125), 0, 0, rows.size(), rows::get, List.of(), List.of());
    }
}
